// Written from the rules of the THL Extended Wylie Transliteration Scheme, version 2.0.

#include "wylie/convert.hpp"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "tsheg/error.hpp"
#include "tsheg/wylie.hpp"
#include "wylie/spelling.hpp"
#include "wylie/tokens.hpp"

namespace tsheg::detail::wylie {
namespace {

constexpr std::size_t kMaxFaults = 100;

// What stands between syllables. A longer mark comes before its own start.
constexpr std::array<std::pair<std::string_view, std::string_view>, 18> kPunctuation{{
    {"//", "༎"},
    {"/", "།"},
    {";", "༏"},
    {"|", "༑"},
    {"!", "༈"},
    {":", "༔"},
    {"_", " "},
    {"*", "༌"},
    {"=", "༴"},
    {"<", "༺"},
    {">", "༻"},
    {"(", "༼"},
    {")", "༽"},
    {"@", "༄"},
    {"#", "༅"},
    {"$", "༆"},
    {"%", "༇"},
    {"&", "྅"},
}};

bool is_blank(char32_t c) { return u_charType(static_cast<UChar32>(c)) == U_SPACE_SEPARATOR; }

struct Fault {
    std::size_t begin;
    std::size_t end;
    Misspelling misspelling;
};

class Conversion {
public:
    explicit Conversion(std::string_view text)
        : text_{text}, rest_{text}, doubt_capitals_{is_capitalised(text)} {
        while (!rest_.empty()) step();
        write({}, false);
    }

    std::string& tibetan() { return tibetan_; }
    const std::vector<Fault>& faults() const { return faults_; }

private:
    void step() {
        const std::size_t begin = offset();
        const Char first = read_utf8(rest_);
        const auto* const mark = std::ranges::find_if(
            kPunctuation, [&](const auto& known) { return rest_.starts_with(known.first); });
        if (const std::size_t size = syllable_size(rest_); size > 0) {
            convert_syllable(take(size));
        } else if (is_blank(first.code_point)) {
            blanks_ += take(first.length);
        } else if (mark != kPunctuation.end()) {
            take(mark->first.size());
            write(mark->second, true);
        } else if (in_range(first.code_point, '0', '9')) {
            take(1);
            write({}, true);
            append_utf8(tibetan_, kDigitZero + (first.code_point - '0'));
        } else if (first.code_point == '[') {
            copy_brackets();
        } else if (first.code_point == '\\') {
            write({}, true);
            copy_escape();
        } else {
            write(take(first.length), false);
            if (in_range(first.code_point, '!', '~')) fault(begin, "is no sign of Wylie");
        }
    }

    void convert_syllable(std::string_view written) {
        const Syllable syllable = read_syllable(written);
        // Invisible characters alone are no syllable.
        if (!syllable.tibetan.empty()) write(syllable.tibetan, true);
        if (faults_.size() == kMaxFaults) return;
        if (auto misspelling = find_misspelling(written, syllable, doubt_capitals_)) {
            faults_.push_back({offset() - written.size(), offset(), std::move(*misspelling)});
        }
    }

    // Brackets nest, and only the outermost pair is dropped.
    void copy_brackets() {
        const std::size_t begin = offset();
        take(1);
        write({}, false);
        for (std::size_t depth = 1; !rest_.empty();) {
            if (rest_[0] == '\\') {
                copy_escape();
                continue;
            }
            const char byte = take(1)[0];
            if (byte == '[') ++depth;
            if (byte == ']' && --depth == 0) return;
            tibetan_ += byte;
        }
        fault(begin, "lacks its \"]\"");
    }

    // "\u0F40" and "\U00000F40" are ཀ. Before any other character, a backslash keeps it as it is.
    void copy_escape() {
        const std::size_t begin = offset();
        take(1);
        if (rest_.empty()) return fault(begin, "escapes nothing");
        const std::string_view escaped = take(read_utf8(rest_).length);
        if (escaped != "u" && escaped != "U") {
            tibetan_ += escaped;
            return;
        }
        const std::size_t wanted = escaped == "u" ? 4 : 8;
        const std::string_view digits = rest_.substr(0, wanted);
        std::uint32_t c = 0;
        const char* const end =
            std::from_chars(digits.data(), digits.data() + digits.size(), c, 16).ptr;
        const bool is_whole = take(static_cast<std::size_t>(end - digits.data())).size() == wanted;
        if (is_whole && c != 0 && c < kIllFormed && !U_IS_SURROGATE(c)) {
            append_utf8(tibetan_, c);
        } else {
            fault(begin,
                  "is no character. Write \\u and four hexadecimal digits, or \\U and eight");
        }
    }

    // Spaces are one tsheg if there is Wylie on either side of them, and else stay as they are.
    void write(std::string_view text, bool is_wylie) {
        if (!blanks_.empty()) tibetan_ += is_wylie || after_wylie_ ? "་" : blanks_;
        blanks_.clear();
        tibetan_ += text;
        after_wylie_ = is_wylie;
    }

    void fault(std::size_t begin, const char* cause) {
        if (faults_.size() < kMaxFaults) faults_.push_back({begin, offset(), {cause, {}}});
    }

    std::string_view take(std::size_t size) {
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }
    std::size_t offset() const { return text_.size() - rest_.size(); }

    std::string_view text_;
    std::string_view rest_;
    bool doubt_capitals_;
    bool after_wylie_ = false;
    std::string blanks_;  // the spaces since the last thing written
    std::string tibetan_;
    std::vector<Fault> faults_;
};

std::string describe(std::string_view text, const Fault& fault, std::string_view likely) {
    return quote(text.substr(fault.begin, fault.end - fault.begin)) + " " +
           fault.misspelling.cause + ". " +
           (likely.empty() ? "Text that is not Wylie goes in [brackets]."
                           : "The likely spelling is " + quote(likely) + ".");
}

// `text` with the likely spelling for each fault, or nothing if one has none.
std::string respelled(std::string_view text, const std::vector<Fault>& faults) {
    std::string likely;
    std::size_t copied = 0;
    for (const Fault& fault : faults) {
        if (fault.misspelling.likely.empty()) return {};
        likely.append(text.substr(copied, fault.begin - copied)).append(fault.misspelling.likely);
        copied = fault.end;
    }
    return likely.append(text.substr(copied));
}

// An entry in capitals alone was typed so throughout, also where a capital is sound Wylie: the
// "DA" of "BLA DA" is ཌཱ, but ད is meant.
std::string likely_entry(std::string_view written, const std::vector<Fault>& faults) {
    if (!is_in_capitals(written) || written.find_first_of("[\\") != written.npos)
        return respelled(written, faults);
    const std::string lower = ascii_lower(written);
    return respelled(lower, Conversion{lower}.faults());
}

}  // namespace

Entry convert_entry(std::string_view written) {
    const auto starts_wylie = [](char byte) {
        return byte == '[' || byte == '\\' ||
               in_range(static_cast<char32_t>(byte | 0x20), 'a', 'z');
    };
    if (!is_ascii(written) && std::ranges::none_of(written, starts_wylie)) {
        return {std::string{written}, {}};
    }
    Conversion conversion{written};
    const std::vector<Fault>& faults = conversion.faults();
    if (faults.empty()) return {std::move(conversion.tibetan()), {}};
    return {std::move(conversion.tibetan()),
            "is doubtful Wylie: " + describe(written, faults[0], likely_entry(written, faults))};
}

}  // namespace tsheg::detail::wylie

tsheg::WylieConversion tsheg::from_wylie(std::string_view wylie) {
    if (const std::size_t at = detail::find_ill_formed(wylie); at != wylie.npos) {
        throw Error("the Wylie is not well-formed UTF-8 at byte " + std::to_string(at) +
                    ". Convert it to UTF-8 first.");
    }
    detail::wylie::Conversion conversion{wylie};
    WylieConversion result{std::move(conversion.tibetan()), {}};
    for (const auto& fault : conversion.faults()) {
        result.warnings.push_back(
            {fault.begin, fault.end, describe(wylie, fault, fault.misspelling.likely)});
    }
    return result;
}
