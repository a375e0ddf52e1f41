#include "tsheg/filter.hpp"

#include <algorithm>

#include "filter/run/masker.hpp"
#include "filter/run/scanner.hpp"
#include "simd/dispatch.hpp"

namespace tsheg {

namespace {

using detail::Plan;
using detail::Want;
using Matches = std::span<const Match>;

// A whole text as bytes. The caller's offsets count units of `kUnit` bytes.
template <class Char>
struct Text {
    static constexpr std::size_t kUnit = sizeof(Char);
    static constexpr Encoding kEncoding = kUnit == 1 ? Encoding::utf8 : Encoding::utf16le;

    explicit Text(std::basic_string_view<Char> text)
        : bytes(reinterpret_cast<const char*>(text.data()), text.size() * kUnit) {}

    static Match in_units(const Match& match) {
        return {match.begin / kUnit, match.end / kUnit, match.entry};
    }

    bool is_ruled_out(const Plan& plan) const {
        return detail::Prefilter::rules_out(plan.outlines.get(), bytes, kEncoding);
    }

    std::string_view bytes;
};

// Apart from `scan_whole`, so that a text that is ruled out does not pay for the scanner's stack.
[[gnu::noinline]] bool run_scanner(const Plan& plan, Want want, std::string_view bytes,
                                   Encoding encoding, const detail::OnMatches& on_matches) {
    return detail::Scanner{plan, encoding, want}.scan({bytes}, true, on_matches);
}

template <class Char, class OnMatches>
bool scan_whole(const Plan& plan, Want want, Text<Char> text, const OnMatches& on_matches) {
    return text.is_ruled_out(plan) ||
           run_scanner(plan, want, text.bytes, text.kEncoding, std::cref(on_matches));
}

template <class Char>
bool has_match(const Plan& plan, Text<Char> text) {
    return !scan_whole(plan, Want::cover, text, [](Matches) { return false; });
}

template <class Char>
std::size_t count_matches(const Plan& plan, Text<Char> text) {
    std::size_t count = 0;
    scan_whole(plan, Want::selected, text, [&count](Matches more) {
        count += more.size();
        return true;
    });
    return count;
}

template <class Char>
std::vector<Match> list_matches(const Plan& plan, Text<Char> text) {
    std::vector<Match> matches;
    scan_whole(plan, Want::selected, text, [&matches, bytes = text.bytes.size()](Matches more) {
        const std::size_t size = matches.size() + more.size();
        if (size > matches.capacity() && !matches.empty()) {
            // Growing by the rate of matches so far saves most of the copying.
            const std::size_t growth = (bytes + bytes / 8) / more.back().end + 1;
            matches.reserve(size * std::clamp<std::size_t>(growth, 2, 16));
        }
        matches.insert(matches.end(), more.begin(), more.end());
        return true;
    });
    if (text.kUnit > 1) std::ranges::transform(matches, matches.begin(), text.in_units);
    return matches;
}

template <class Char>
void report_matches(const Plan& plan, Text<Char> text, const OnMatch& on_match) {
    scan_whole(plan, Want::selected, text, [&on_match](Matches more) {
        return std::ranges::all_of(more, std::cref(on_match), Text<Char>::in_units);
    });
}

template <class Char>
std::string masked_bytes(const Plan& plan, Text<Char> text, const Mask& mask) {
    std::string masked;
    masked.reserve(text.bytes.size());
    detail::Masker{plan, mask, text.kEncoding, text.kUnit}.scan({text.bytes}, true, masked);
    return masked;
}

}  // namespace

Filter::Filter(const WordList& words, const Options& options, const WordList& allow)
    : Filter(Plan::make(words, options, allow, detail::active_kernel())) {}

bool Filter::contains(std::string_view text) const { return has_match(*plan_, Text{text}); }

std::size_t Filter::count(std::string_view text) const { return count_matches(*plan_, Text{text}); }

std::vector<Match> Filter::find(std::string_view text) const {
    return list_matches(*plan_, Text{text});
}

void Filter::find(std::string_view text, const OnMatch& on_match) const {
    report_matches(*plan_, Text{text}, on_match);
}

std::string Filter::mask(std::string_view text, const Mask& mask) const {
    if (Text{text}.is_ruled_out(*plan_)) return std::string{text};
    return masked_bytes(*plan_, Text{text}, mask);
}

bool Filter::contains_utf16(std::u16string_view text) const {
    return has_match(*plan_, Text{text});
}

std::size_t Filter::count_utf16(std::u16string_view text) const {
    return count_matches(*plan_, Text{text});
}

std::vector<Match> Filter::find_utf16(std::u16string_view text) const {
    return list_matches(*plan_, Text{text});
}

void Filter::find_utf16(std::u16string_view text, const OnMatch& on_match) const {
    report_matches(*plan_, Text{text}, on_match);
}

std::u16string Filter::mask_utf16(std::u16string_view text, const Mask& mask) const {
    if (Text{text}.is_ruled_out(*plan_)) return std::u16string{text};
    const std::string bytes = masked_bytes(*plan_, Text{text}, mask);
    std::u16string masked(bytes.size() / 2, 0);
    bytes.copy(reinterpret_cast<char*>(masked.data()), bytes.size());
    return masked;
}

const WordList& Filter::words() const { return plan_->words; }

std::vector<std::string> Filter::tags(std::size_t entry) const { return plan_->tags(entry); }

Engine Filter::engine() const { return plan_->engine; }

std::size_t Filter::memory() const { return plan_->memory(); }

}  // namespace tsheg
