// E-texts of woodblocks, as the Derge Kangyur and OpenPecha write them. The whole text is one
// passage, without its marks of pages and lines and without the first of two readings:
// "[1b.4]གྱིས་{མྱི་,མི་}ཁྱབ" is read as "གྱིས་མི་ཁྱབ". Its hidden text is the whole text again, but
// with the first readings, since a word may lie partly in one.
#include "markup/formats/tokenizer.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

constexpr std::string_view kPageLineOpen = "〔";
constexpr std::string_view kPageLineClose = "〕";

bool skip_digits(std::string_view& text) {
    const auto count = std::ranges::find_if_not(text, is_ascii_digit) - text.begin();
    text.remove_prefix(count);
    return count > 0;
}

bool skip_one_of(std::string_view& text, std::string_view bytes) {
    const bool fits = !text.empty() && std::ranges::find(bytes, text[0]) != bytes.end();
    if (fits) text.remove_prefix(1);
    return fits;
}

// Whether `text` is Tibetan alone, and spaces.
bool is_doubtful_reading(std::string_view text) {
    const bool any = has_tibetan(text);
    while (starts_with_tibetan(text) || text.starts_with(' '))
        text.remove_prefix(text[0] == ' ' ? 1 : 3);
    return any && text.empty();
}

class FolioTokenizer final : public Tokenizer {
public:
    using Tokenizer::Tokenizer;

private:
    // Brackets are looked through for so many bytes. Longer ones are ordinary text.
    static constexpr std::ptrdiff_t kMaxBracketBytes = 4096;

    const char* step(const char* at) override {
        if (in_page_line_) return in_page_line(at);
        const char* const bound = closers_.empty() ? end_ : pointer(closers_.back().offset);
        // Setting one bit makes [ into {.
        const char* const stop = find_byte(at, bound, [](ByteBlock block) {
            return ((block | 0x20) == '{') | (block == '(') | (block == '#') |
                   (block == static_cast<unsigned char>(kPageLineOpen[0]));
        });
        add_text(at, stop);
        if (stop == end_) return stop;
        if (stop == bound) {
            closers_.pop_back();
            return stop + 1;
        }
        if (*stop == '#') return stop + 1;
        return *stop == kPageLineOpen[0] ? at_page_line(stop) : at_bracket(stop, bound);
    }

    const char* at_bracket(const char* open, const char* bound) {
        const char opener = *open;
        const char closer = opener == '(' ? ')' : opener == '[' ? ']' : '}';
        const char* const limit = open + std::min(bound - open, kMaxBracketBytes);
        const char* const close = find_byte(open + 1, limit, [=](ByteBlock block) {
            return (block == static_cast<unsigned char>(closer)) |
                   (block == static_cast<unsigned char>(opener)) | (block == '\n') |
                   (block == '\r');
        });
        if (close == end_ && lacks(open, kMaxBracketBytes)) return wait(open);
        if (close == limit || *close != closer) return as_text(open);
        const std::string_view inside{open + 1, close};
        if (is_folio_mark({open, close + 1})) {
            if (opener == '[') add_label(inside);
            return close + 1;
        }
        const std::size_t comma = inside.find(',');
        const bool is_reading =
            opener == '[' ? is_doubtful_reading(inside)
                          : comma != inside.npos && inside.find(',', comma + 1) == inside.npos;
        if (!is_reading) return as_text(open);
        if (opener != '[') add_first_reading(open + 1, open + 1 + comma);
        closers_.push_back({offset(close), opener != '[' || in_second_reading()});
        return open + 1 + (opener == '[' ? 0 : comma + 1);
    }

    const char* at_page_line(const char* open) {
        constexpr std::ptrdiff_t kMaxMarkBytes = 32;
        const Fit opens = starts_line(open) ? starts(open, kPageLineOpen) : Fit::no;
        if (opens != Fit::yes) return opens == Fit::wait ? wait(open) : as_text(open);
        const char* close = open + kPageLineOpen.size();
        while (close < end_ && close - open < kMaxMarkBytes && is_ascii_digit(*close)) ++close;
        const Fit closes = starts(close, kPageLineClose);
        if (closes == Fit::wait) return wait(open);
        in_page_line_ = closes == Fit::yes && is_folio_mark({open, close + kPageLineClose.size()});
        if (!in_page_line_) return as_text(open);
        add_label({open + kPageLineOpen.size(), close});
        return close;
    }

    const char* in_page_line(const char* at) {
        at = find_any<'\n', '\r'>(at, end_);
        if (at == end_) return at;
        const Fit both = starts(at, "\r\n");
        if (both == Fit::wait) return wait(at);
        in_page_line_ = false;
        return at + (both == Fit::yes ? 2 : 1);
    }

    const char* as_text(const char* at) {
        add_text(at, at + 1);
        return at + 1;
    }

    bool in_second_reading() const { return !closers_.empty() && closers_.back().is_second; }

    void add_text(const char* from, const char* to) {
        add_literal(from, to);
        if (hidden_ != nullptr && !in_second_reading())
            hidden_->add_literal(offset(from), {from, to}, Site::text);
    }

    void add_first_reading(const char* from, const char* to) {
        while (hidden_ != nullptr && !in_second_reading() && from < to) {
            const char* const mark = find_any<'#', '[', ']'>(from, to);
            hidden_->add_literal(offset(from), {from, mark}, Site::text);
            from = mark + 1;
        }
    }

    void add_label(std::string_view text) {
        passages_.add_label(text);
        if (hidden_ != nullptr) hidden_->add_label(text);
    }

    struct Closer {
        std::size_t offset;
        bool is_second;  // whether what it closes lies in the second of two readings
    };

    std::vector<Closer> closers_;  // the closing brackets of the readings that are open
    bool in_page_line_ = false;
};

}  // namespace

bool is_folio_mark(std::string_view text) {
    if (skip_one_of(text, "[")) {
        if (!skip_digits(text)) return false;
        skip_one_of(text, "x");
        return skip_one_of(text, "ab") && (!skip_one_of(text, ".") || skip_digits(text)) &&
               text == "]";
    }
    if (skip_one_of(text, "{")) {
        if (!skip_one_of(text, "DT") || !skip_digits(text)) return false;
        while (!text.empty() && (is_ascii_alnum(text[0]) || text[0] == '-')) text.remove_prefix(1);
        return text == "}";
    }
    if (!text.starts_with(kPageLineOpen)) return false;
    text.remove_prefix(kPageLineOpen.size());
    return skip_digits(text) && text == kPageLineClose;
}

std::unique_ptr<Tokenizer> folio_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<FolioTokenizer>(setting);
}

}  // namespace tsheg::detail
