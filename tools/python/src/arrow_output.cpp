#include "arrow_output.hpp"

#include <new>
#include <utility>

namespace tsheg::python {
namespace {

bool fits_32_bits(const std::vector<std::size_t>& ends) {
    return ends.empty() || ends.back() <= INT32_MAX;
}

template <typename Offset>
Buffer offsets_of(const std::vector<std::size_t>& ends) {
    Buffer offsets;
    offsets.reserve((ends.size() + 1) * sizeof(Offset));
    offsets.push(Offset{0});
    for (const std::size_t end : ends) offsets.push(static_cast<Offset>(end));
    return offsets;
}

Buffer views_of(const std::vector<std::size_t>& ends, const char* bytes) {
    Buffer views;
    views.reserve(ends.size() * sizeof(StringView));
    std::size_t begin = 0;
    for (const std::size_t end : ends) {
        StringView view{static_cast<std::int32_t>(end - begin), 0, 0, 0};
        if (view.size <= StringView::most_inline) {
            std::memcpy(reinterpret_cast<char*>(&view) + sizeof view.size, bytes + begin,
                        view.size);
        } else {
            std::memcpy(&view.prefix, bytes + begin, sizeof view.prefix);
            view.offset = static_cast<std::int32_t>(begin);
        }
        views.push(view);
        begin = end;
    }
    return views;
}

using Owner = std::shared_ptr<const Array>;

// What an exported structure points to. A reader may move a child out and release it later, so
// each has its own share in the whole array.
template <typename Structure>
struct Exported {
    Owner owner;
    std::vector<const void*> buffers;
    std::vector<Released<Structure>> children;
    std::vector<Structure*> child_pointers;
};

void fill(ArrowSchema& schema, const Array& array, Exported<ArrowSchema>& /*kept*/) {
    schema.format = array.format;
    schema.name = array.name;
    schema.flags = arrow_nullable;
}

void fill(ArrowArray& out, const Array& array, Exported<ArrowArray>& kept) {
    kept.buffers.push_back(array.null_count > 0 ? array.valid.data() : nullptr);
    for (const Buffer& buffer : array.buffers) kept.buffers.push_back(buffer.data());
    out.length = static_cast<std::int64_t>(array.length);
    out.null_count = static_cast<std::int64_t>(array.null_count);
    out.n_buffers = static_cast<std::int64_t>(kept.buffers.size());
    out.buffers = kept.buffers.data();
}

template <typename Structure>
void export_to(Structure& out, const Array& array, const Owner& owner) {
    auto kept = std::make_unique<Exported<Structure>>();
    kept->owner = owner;
    kept->children.resize(array.children.size());
    for (std::size_t i = 0; i < array.children.size(); ++i) {
        export_to<Structure>(kept->children[i], array.children[i], owner);
        kept->child_pointers.push_back(&kept->children[i]);
    }
    fill(out, array, *kept);
    out.n_children = static_cast<std::int64_t>(array.children.size());
    out.children = kept->child_pointers.data();
    out.private_data = kept.release();
    out.release = [](Structure* self) {
        delete static_cast<Exported<Structure>*>(self->private_data);
        self->release = nullptr;
    };
}

template <typename Structure>
nb::capsule to_capsule(const Owner& array, const char* name) {
    auto structure = std::make_unique<Released<Structure>>();
    export_to<Structure>(*structure, *array, array);
    return {structure.release(), name,
            [](void* held) noexcept { delete static_cast<Released<Structure>*>(held); }};
}

}  // namespace

void Buffer::reserve(std::size_t capacity) {
    if (capacity <= capacity_) return;
    char* const old = bytes_.release();
    auto* const grown = static_cast<char*>(std::realloc(old, capacity));
    bytes_.reset(grown != nullptr ? grown : old);
    if (grown == nullptr) throw std::bad_alloc{};
    capacity_ = capacity;
}

Array Array::of(const char* format, std::size_t length, Buffer values) {
    Array array{format, length};
    array.buffers.push_back(std::move(values));
    return array;
}

Array Array::of_lists(const std::vector<std::size_t>& ends, Array items) {
    Array lists = fits_32_bits(ends) ? of("+l", ends.size(), offsets_of<std::int32_t>(ends))
                                     : of("+L", ends.size(), offsets_of<std::int64_t>(ends));
    items.name = "item";
    lists.children.push_back(std::move(items));
    return lists;
}

Array TextsBuilder::finish(Layout layout, bool is_binary) {
    if (!fits_32_bits(ends_)) layout = Layout::offsets64;
    const auto bytes = static_cast<std::int64_t>(bytes_.size());
    Array texts = layout == Layout::views
                      ? Array::of(is_binary ? "vz" : "vu", size(), views_of(ends_, bytes_.data()))
                  : layout == Layout::offsets32
                      ? Array::of(is_binary ? "z" : "u", size(), offsets_of<std::int32_t>(ends_))
                      : Array::of(is_binary ? "Z" : "U", size(), offsets_of<std::int64_t>(ends_));
    texts.buffers.push_back(std::move(bytes_));
    // Views end with the size of each buffer that they point into.
    if (layout == Layout::views) texts.buffers.emplace_back().push(bytes);
    return texts;
}

nb::tuple ArrowResult::capsules() const {
    return nb::make_tuple(to_capsule<ArrowSchema>(array_, "arrow_schema"),
                          to_capsule<ArrowArray>(array_, "arrow_array"));
}

}  // namespace tsheg::python
