#include "filter/build/lexicon.hpp"

#include <algorithm>

#include "engines/table.hpp"
#include "filter/build/drafts.hpp"

namespace tsheg::detail {
namespace {

// Whether `form`, a prefix of `pattern`, could end rightly in a text that holds `pattern`.
bool may_end(const Form& form, const Pattern& pattern) {
    const std::uint8_t* const rest = pattern.edges + form.size;
    const std::size_t rest_size = pattern.symbols.size() - form.size;
    const auto ends_unit = [](std::uint8_t edge) { return (edge & kUnitEnded) != 0; };
    if (rest_size <= kMaxParticleSymbols && std::none_of(rest, rest + rest_size, ends_unit))
        return true;
    return (ending_at(&pattern.symbols[form.size], rest) & form.endings) != 0;
}

}  // namespace

Lexicon::Lexicon(const WordList& words, const Options& options, const Kernel& kernel) {
    const Drafts drafts{words, options, kernel};
    const std::vector<Pattern> patterns = merge(drafts);
    if (patterns.empty()) return;
    link(patterns, options.boundary);
    keep_symbols(patterns);
    check_memory(memory(), options);
    searcher_ = choose_engine(options).build({patterns, options.boundary, kernel});
}

// Drafts with the same symbols become one pattern. A stem that shares its pattern with a whole
// entry goes after all the first forms, and is found through `shorter`.
std::vector<Pattern> Lexicon::merge(const Drafts& drafts) {
    std::vector<Pattern> patterns;
    std::vector<Form> stems;
    patterns.reserve(drafts.sorted().size());
    forms_.reserve(drafts.sorted().size());
    const Draft* kept = nullptr;
    for (const Draft& draft : drafts.sorted()) {
        const Pattern pattern = drafts.pattern(draft);
        const Form form{draft.entry, kNone, kNone, draft.size, draft.endings, draft.endings};
        const bool whole = (draft.endings & kBareEnding) != 0;
        if (kept == nullptr || kept->lead != draft.lead ||
            !std::ranges::equal(patterns.back().symbols, pattern.symbols)) {
            patterns.push_back(pattern);
            forms_.push_back(form);
        } else if (whole || (kept->endings & kBareEnding) == 0) {
            if (whole) repeats_.emplace_back(kept->entry, draft.entry);
            continue;
        } else {
            patterns.back().endings |= draft.endings;
            forms_.back().unrivalled &= ~draft.endings;
            forms_.back().shorter = static_cast<std::uint32_t>(stems.size());
            stems.push_back(form);
        }
        kept = &draft;
    }
    for (Form& form : forms_) {
        if (form.shorter != kNone) form.shorter += static_cast<std::uint32_t>(patterns.size());
    }
    forms_.insert(forms_.end(), stems.begin(), stems.end());
    std::ranges::sort(repeats_);
    return patterns;
}

// Chains each pattern to its prefixes, less those whose ending the pattern itself rules out.
void Lexicon::link(std::span<const Pattern> patterns, Boundary boundary) {
    const auto chain = [this](std::uint32_t index, std::uint32_t shorter) {
        const std::uint32_t rival = shorter == kNone ? index : forms_[shorter].earliest;
        forms_[index].shorter = shorter;
        forms_[index].earliest = forms_[rival].entry < forms_[index].entry ? rival : index;
    };
    std::vector<std::uint32_t> prefixes;
    for (std::uint32_t index = 0; index < patterns.size(); ++index) {
        const Pattern& pattern = patterns[index];
        std::uint32_t shorter = enter_prefix(prefixes, patterns, index);
        while (boundary == Boundary::syllable && shorter != kNone &&
               !may_end(forms_[shorter], pattern))
            shorter = forms_[shorter].shorter;
        if (const std::uint32_t stem = forms_[index].shorter; stem != kNone) {
            chain(stem, shorter);
            shorter = stem;
        }
        chain(index, shorter);
    }
}

void Lexicon::keep_symbols(std::span<const Pattern> patterns) {
    std::size_t total = 0;
    for (const Pattern& pattern : patterns) total += pattern.symbols.size() + 1;
    symbols_.reserve(total);
    starts_.reserve(patterns.size());
    for (const Pattern& pattern : patterns) {
        longest_ = std::max(longest_, pattern.symbols.size());
        starts_.push_back(static_cast<std::uint32_t>(symbols_.size()));
        symbols_.insert(symbols_.end(), pattern.symbols.begin(), pattern.symbols.end());
        symbols_.push_back(0);
        for (const Symbol& symbol : pattern.symbols) {
            if (is_gap(symbol)) gaps_[gap_hash(&symbol)] = true;
            has_singles_ |= is_single_lead(symbol);
        }
    }
}

bool Lexicon::has_prefix(std::span<const Symbol> symbols, Symbol next) const {
    // Negative if the pattern sorts before all that start so. Its final 0 ends the loop.
    const auto compare = [&](std::uint32_t start) {
        const Symbol* pattern = &symbols_[start];
        for (const Symbol symbol : symbols) {
            if (*pattern != symbol) return *pattern - symbol;
            ++pattern;
        }
        return next == 0 ? 0 : *pattern - next;
    };
    const auto found = std::ranges::partition_point(
        starts_, [&](std::uint32_t start) { return compare(start) < 0; });
    return found != starts_.end() && compare(*found) == 0;
}

std::span<const std::pair<std::uint32_t, std::uint32_t>> Lexicon::repeats(std::size_t entry) const {
    const auto first = std::ranges::partition_point(
        repeats_, [entry](const auto& repeat) { return repeat.first < entry; });
    return {first, std::find_if(first, repeats_.end(),
                                [entry](const auto& repeat) { return repeat.first != entry; })};
}

std::size_t Lexicon::memory() const {
    return sizeof *this + memory_of(forms_, symbols_, starts_, repeats_) +
           (searcher_ ? searcher_->memory() : 0);
}

}  // namespace tsheg::detail
