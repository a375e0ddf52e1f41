// The editor that warns if masks make two keys of a JSON object equal. It follows the output as it
// is written, and keeps a hash of each key of the open objects.
#include "base/message.hpp"
#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {
namespace {

class KeyWatchingEditor final : public Editor {
public:
    KeyWatchingEditor(std::unique_ptr<Editor> next, Notes& notes)
        : next_(std::move(next)), notes_(notes) {}

    void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) override {
        follow_to(raw, edit.begin);
        next_->add(raw, edit, [&](std::size_t begin, std::size_t end, std::string_view bytes) {
            add_to_string(bytes);
            on_edit(begin, end, bytes);
        });
        string_.is_masked = true;
        followed_ = edit.end;
    }

    std::size_t settle(const Source& raw, std::size_t offset, bool last,
                       const OnEdit& on_edit) override {
        follow_to(raw, offset);
        if (last) start_afresh();
        return next_->settle(raw, offset, last, on_edit);
    }

private:
    static constexpr std::size_t kMaxKeys = std::size_t{1} << 18;

    struct Key {
        std::uint64_t hash = 0;
        bool is_masked = false;
    };

    void follow_to(const Source& raw, std::size_t offset) {
        for (followed_ = std::max(followed_, raw.first); followed_ < offset; ++followed_) {
            const char c = raw.bytes[followed_ - raw.first];
            if (in_string_) {
                in_string_ = !is_line_end(c) && (is_escaped_ || c != '"');
                is_escaped_ = in_string_ && !is_escaped_ && c == '\\';
                if (in_string_) add_to_string({&c, 1});
            } else if (c == '"') {
                in_string_ = true;
                string_ = {};
            } else if (c == '{') {
                if (objects_.size() > kMaxDepth) start_afresh();  // the JSON is broken
                objects_.push_back(keys_.size());
            } else if (c == ':' && !objects_.empty()) {
                keys_.push_back(string_);
                if (keys_.size() - objects_.back() == kMaxKeys) end_keys();
            } else if (c == '}' && !objects_.empty()) {
                end_keys();
                objects_.pop_back();
            }
        }
    }

    void add_to_string(std::string_view bytes) {
        for (const char c : bytes)
            string_.hash = (string_.hash ^ static_cast<unsigned char>(c)) * 0x100'0000'01B3 + 1;
    }

    // Compares the keys of the innermost object, and forgets them.
    void end_keys() {
        const std::span<Key> keys = std::span{keys_}.subspan(objects_.back());
        const auto clash = [](const Key& a, const Key& b) {
            return a.hash == b.hash && (a.is_masked || b.is_masked);
        };
        if (std::ranges::any_of(keys, &Key::is_masked)) {
            std::ranges::sort(keys, {}, &Key::hash);
            if (std::ranges::adjacent_find(keys, clash) != keys.end()) warn();
        }
        keys_.resize(objects_.back());
    }

    void warn() {
        notes_.warn(
            Notes::Topic::equal_keys, followed_,
            make_finding(FindingKind::markup,
                         "after masking, two keys of the object that ends here are equal, "
                         "so most parsers will drop one's value. Rename those keys first."));
    }

    void start_afresh() {
        keys_.clear();
        objects_.clear();
        in_string_ = is_escaped_ = false;
    }

    const std::unique_ptr<Editor> next_;
    Notes& notes_;
    std::size_t followed_ = 0;
    bool in_string_ = false;
    bool is_escaped_ = false;
    Key string_;  // the last one, which is a key if a colon follows
    std::vector<Key> keys_;
    std::vector<std::size_t> objects_;  // where the keys of each open one start
};

}  // namespace

std::unique_ptr<Editor> key_watching_editor(std::unique_ptr<Editor> next, Notes& notes) {
    return std::make_unique<KeyWatchingEditor>(std::move(next), notes);
}

}  // namespace tsheg::detail
