// The percent-encoding of links, which is the innermost layer under `Reading::hidden`:
// "/%E0%BD%86?q=a+b" is read as "/ཆ?q=a b". Escapes that spell no UTF-8 stay as they are.
#include "markup/formats/tokenizer.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

class LinkTokenizer final : public Tokenizer {
public:
    using Tokenizer::Tokenizer;

    void escape(std::string_view text, Site site, std::string& out) const override {
        constexpr std::string_view kHex = "0123456789ABCDEF";
        constexpr std::string_view kSafe = "*-._~";
        for (const char c : text) {
            if (site == Site::text || is_ascii_alnum(c) || kSafe.find(c) != kSafe.npos) {
                out += c;
            } else {
                out += {'%', kHex[c >> 4 & 15], kHex[c & 15]};
            }
        }
    }

private:
    const char* step(const char* at) override {
        const char* const stop = in_query_ ? find_any<'%', '+', ' ', '\t', '\n', '\r'>(at, end_)
                                           : find_any<'%', '?'>(at, end_);
        add_literal(at, stop);
        if (stop == end_) return stop;
        if (*stop == '%') return at_percent(stop);
        if (*stop == '+') {
            add_escape(stop, stop + 1, " ", Site::encoded);
        } else {
            in_query_ = *stop == '?';
            add_literal(stop, stop + 1);
        }
        return stop + 1;
    }

    const char* at_percent(const char* at) {
        // A link inside another's query is encoded twice.
        for (const std::string_view percent : {"%25", "%"}) {
            std::string bytes;
            const char* next = at;
            Fit fit = read_byte(next, percent, bytes);
            const auto lead = static_cast<std::uint8_t>(bytes[0]);
            for (int more = U8_COUNT_TRAIL_BYTES(lead); fit == Fit::yes && more > 0; --more)
                fit = read_byte(next, percent, bytes);
            if (fit == Fit::wait) return wait(at);
            if (fit == Fit::no || !is_well_formed(bytes)) continue;
            add_escape(at, next, bytes, Site::encoded);
            return next;
        }
        add_literal(at, at + 1);
        return at + 1;
    }

    // Moves `at` over `percent` and two digits, and appends the byte that they spell.
    Fit read_byte(const char*& at, std::string_view percent, std::string& bytes) const {
        if (const Fit fit = starts(at, percent); fit != Fit::yes) return fit;
        at += percent.size();
        if (end_ - at < 2) return last_ ? Fit::no : Fit::wait;
        const unsigned value = hex_value(at[0]) << 4 | hex_value(at[1]);
        if (value > UINT8_MAX) return Fit::no;
        bytes += static_cast<char>(value);
        at += 2;
        return Fit::yes;
    }

    bool in_query_ = false;  // a question mark has come since the last white space
};

}  // namespace

std::unique_ptr<Tokenizer> link_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<LinkTokenizer>(setting);
}

}  // namespace tsheg::detail
