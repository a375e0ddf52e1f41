#include "arrow_input.hpp"

#include <algorithm>
#include <array>

#include "tsheg/error.hpp"

namespace tsheg::python {
namespace {

template <typename Structure>
Structure& in_capsule(nb::handle capsule, const char* name) {
    auto* const structure = static_cast<Structure*>(PyCapsule_GetPointer(capsule.ptr(), name));
    if (structure == nullptr) throw nb::python_error{};
    if (structure->release == nullptr) throw Error{"the column's data has already been released"};
    return *structure;
}

template <typename Value>
const Value* buffer_of(const ArrowArray& array, std::int64_t buffer) {
    return static_cast<const Value*>(array.buffers[buffer]);
}

bool is_null_at(const ArrowArray& array, std::int64_t at) {
    const auto* const valid = buffer_of<std::uint8_t>(array, 0);
    return valid != nullptr && array.null_count != 0 && (valid[at / 8] >> at % 8 & 1) == 0;
}

template <typename Offset>
std::string_view between_offsets(const ArrowArray& texts, std::int64_t at) {
    const Offset* const offset = buffer_of<Offset>(texts, 1) + at;
    return {buffer_of<char>(texts, 2) + offset[0], static_cast<std::size_t>(offset[1] - offset[0])};
}

[[noreturn]] void refuse_format(nb::handle column, std::string_view format) {
    if (format == "+s") refuse_type("pass one column of texts, such as table[\"text\"]", column);
    // pyarrow calls it `type`, and polars `dtype`.
    const nb::object type =
        nb::getattr(column, "type", nb::getattr(column, "dtype", to_str(format)));
    throw nb::type_error(
        ("a column must hold strings or bytes, not " + from_str(nb::str(type), "")).c_str());
}

}  // namespace

TextColumn::TextColumn(nb::handle column) {
    Released<ArrowSchema> streamed;
    const ArrowSchema* schema = &streamed;
    const bool is_array = nb::hasattr(column, "__arrow_c_array__");
    const nb::object capsules =
        call(nb::object{column.attr(is_array ? "__arrow_c_array__" : "__arrow_c_stream__")});
    ArrowArrayStream* stream = nullptr;
    if (is_array) {
        schema = &in_capsule<ArrowSchema>(nb::object{capsules[0]}, "arrow_schema");
    } else {
        stream = &in_capsule<ArrowArrayStream>(capsules, "arrow_array_stream");
        check(*stream, run_python(stream->get_schema, stream, &streamed));
    }
    if (!read_type(*schema)) refuse_format(column, schema->format);
    if (is_array) {
        auto& array = in_capsule<ArrowArray>(nb::object{capsules[1]}, "arrow_array");
        static_cast<ArrowArray&>(chunks_.emplace_back()) = array;
        array.release = nullptr;
    }
    while (stream != nullptr) {
        Released<ArrowArray> chunk;
        check(*stream, run_python(stream->get_next, stream, &chunk));
        if (chunk.release == nullptr) break;
        chunks_.push_back(std::move(chunk));
    }
    for (const ArrowArray& chunk : chunks_) {
        size_ += chunk.length;
        may_have_nulls_ |= is_all_null_ || chunk.null_count != 0 ||
                           (chunk.dictionary != nullptr && chunk.dictionary->null_count != 0);
    }
}

void TextColumn::check(ArrowArrayStream& stream, int status) {
    if (status == 0) return;
    const char* const cause = stream.get_last_error(&stream);
    throw Error{std::string{"the column cannot be read: "} + (cause != nullptr ? cause : "")};
}

bool TextColumn::read_type(const ArrowSchema& schema) {
    if (schema.dictionary != nullptr) index_format_ = schema.format[0];
    const std::string_view format =
        (schema.dictionary != nullptr ? *schema.dictionary : schema).format;
    is_all_null_ = format == "n";
    if (is_all_null_) return true;
    // In the order of Layout: strings, and then bytes.
    constexpr std::array<std::string_view, 6> formats{"u", "U", "vu", "z", "Z", "vz"};
    const std::size_t index = std::ranges::find(formats, format) - formats.begin();
    layout_ = static_cast<Layout>(index % 3);
    is_binary_ = index >= 3;
    return index < formats.size();
}

std::optional<std::string_view> TextColumn::at(std::size_t row) {
    if (is_all_null_) return std::nullopt;
    while (row < first_row_) first_row_ -= chunks_[--chunk_].length;
    while (row - first_row_ >= static_cast<std::size_t>(chunks_[chunk_].length))
        first_row_ += chunks_[chunk_++].length;
    const ArrowArray* texts = &chunks_[chunk_];
    std::int64_t at = texts->offset + static_cast<std::int64_t>(row - first_row_);
    if (index_format_ != 0) {
        if (is_null_at(*texts, at)) return std::nullopt;
        const std::int64_t index = dictionary_index(*texts, at);
        texts = texts->dictionary;
        if (index < 0 || index >= texts->length)
            throw Error{"row " + std::to_string(row) + " points past the column's dictionary"};
        at = texts->offset + index;
    }
    if (is_null_at(*texts, at)) return std::nullopt;
    return text_at(*texts, at);
}

std::int64_t TextColumn::dictionary_index(const ArrowArray& chunk, std::int64_t at) const {
    // clang-format off
    switch (index_format_) {
        case 'c': return buffer_of<std::int8_t>(chunk, 1)[at];
        case 'C': return buffer_of<std::uint8_t>(chunk, 1)[at];
        case 's': return buffer_of<std::int16_t>(chunk, 1)[at];
        case 'S': return buffer_of<std::uint16_t>(chunk, 1)[at];
        case 'i': return buffer_of<std::int32_t>(chunk, 1)[at];
        case 'I': return buffer_of<std::uint32_t>(chunk, 1)[at];
        default:  return buffer_of<std::int64_t>(chunk, 1)[at];
    }
    // clang-format on
}

std::string_view TextColumn::text_at(const ArrowArray& texts, std::int64_t at) const {
    if (layout_ == Layout::offsets32) return between_offsets<std::int32_t>(texts, at);
    if (layout_ == Layout::offsets64) return between_offsets<std::int64_t>(texts, at);
    const StringView& view = buffer_of<StringView>(texts, 1)[at];
    const char* const bytes = view.size <= StringView::most_inline
                                  ? reinterpret_cast<const char*>(&view) + sizeof view.size
                                  : buffer_of<char>(texts, 2 + view.buffer) + view.offset;
    return {bytes, static_cast<std::size_t>(view.size)};
}

}  // namespace tsheg::python
