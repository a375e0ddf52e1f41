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

bool is_ruled_out(const Plan& plan, std::string_view text) {
    return detail::Prefilter::rules_out(plan.outlines.get(), plan.kernel, text);
}

// Apart from `scan_whole`, so that a text that is ruled out does not pay for the scanner's stack.
[[gnu::noinline]] bool run_scanner(const Plan& plan, Want want, std::string_view text,
                                   const detail::OnMatches& on_matches) {
    return detail::Scanner{plan, Encoding::utf8, want}.scan({text}, true, on_matches);
}

template <class OnMatches>
bool scan_whole(const Plan& plan, Want want, std::string_view text, const OnMatches& on_matches) {
    return is_ruled_out(plan, text) || run_scanner(plan, want, text, std::cref(on_matches));
}

}  // namespace

Filter::Filter(const WordList& words, const Options& options, const WordList& allow)
    : Filter(Plan::make(words, options, allow, detail::active_kernel())) {}

bool Filter::contains(std::string_view text) const {
    return !scan_whole(*plan_, Want::cover, text, [](Matches) { return false; });
}

std::size_t Filter::count(std::string_view text) const {
    std::size_t count = 0;
    scan_whole(*plan_, Want::selected, text, [&count](Matches more) {
        count += more.size();
        return true;
    });
    return count;
}

std::vector<Match> Filter::find(std::string_view text) const {
    std::vector<Match> matches;
    scan_whole(*plan_, Want::selected, text, [&matches, &text](Matches more) {
        const std::size_t size = matches.size() + more.size();
        if (size > matches.capacity() && !matches.empty()) {
            // Growing by the rate of matches so far saves most of the copying.
            const std::size_t growth = (text.size() + text.size() / 8) / more.back().end + 1;
            matches.reserve(size * std::clamp<std::size_t>(growth, 2, 16));
        }
        matches.insert(matches.end(), more.begin(), more.end());
        return true;
    });
    return matches;
}

void Filter::find(std::string_view text, const OnMatch& on_match) const {
    scan_whole(*plan_, Want::selected, text, detail::one_by_one(on_match));
}

std::string Filter::mask(std::string_view text, const Mask& mask) const {
    if (is_ruled_out(*plan_, text)) return std::string{text};
    std::string masked;
    masked.reserve(text.size());
    detail::Masker masker{*plan_, mask, Encoding::utf8};
    masker.scan({text}, true, masked);
    return masked;
}

const WordList& Filter::words() const { return plan_->words; }

std::vector<std::string> Filter::tags(std::size_t entry) const { return plan_->tags(entry); }

Engine Filter::engine() const { return plan_->engine; }

std::size_t Filter::memory() const { return plan_->memory(); }

}  // namespace tsheg
