#include "tsheg/filter.hpp"

#include <algorithm>

#include "filter/masker.hpp"
#include "filter/scanner.hpp"
#include "text/dispatch.hpp"

namespace tsheg {

using detail::Plan;
using detail::Scanner;
using detail::Want;

Filter::Filter(const WordList& words, const Options& options, const WordList& allow)
    : Filter(Plan::make(words, options, allow, detail::active_kernel())) {}

bool Filter::contains(std::string_view text) const {
    Scanner scanner{*plan_, Encoding::utf8, Want::cover};
    return !scanner.scan({text}, true, [](const Match&) { return false; });
}

std::size_t Filter::count(std::string_view text) const {
    std::size_t count = 0;
    find(text, [&count](const Match&) {
        ++count;
        return true;
    });
    return count;
}

std::vector<Match> Filter::find(std::string_view text) const {
    std::vector<Match> matches;
    find(text, [&matches](const Match& match) {
        matches.push_back(match);
        return true;
    });
    return matches;
}

void Filter::find(std::string_view text, const OnMatch& on_match) const {
    Scanner scanner{*plan_, Encoding::utf8, Want::selected};
    scanner.scan({text}, true, on_match);
}

std::string Filter::mask(std::string_view text, const Mask& mask) const {
    std::string masked;
    masked.reserve(text.size());
    detail::Masker masker{*plan_, mask, Encoding::utf8};
    masker.scan({text}, true, masked);
    return masked;
}

const WordList& Filter::words() const { return plan_->words; }

std::vector<std::string> Filter::tags(std::size_t entry) const {
    std::vector<std::string> tags = words().tags(entry);
    for (const auto& repeat : plan_->listed.repeats(entry)) {
        for (std::string& tag : words().tags(repeat.second)) {
            if (std::ranges::find(tags, tag) == tags.end()) tags.push_back(std::move(tag));
        }
    }
    return tags;
}

Engine Filter::engine() const { return plan_->engine; }

std::size_t Filter::memory() const { return plan_->memory(); }

}  // namespace tsheg
