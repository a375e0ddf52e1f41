#include "filter/build/lexicon.hpp"

#include <algorithm>

#include "engines/table.hpp"
#include "filter/build/folded_list.hpp"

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
    const FoldedList folded{words, options, kernel};
    const std::vector<Pattern> patterns = merge(folded);
    if (patterns.empty()) return;
    link(patterns, rules_of(options.boundary).at_units);
    keep_symbols(patterns);
    check_memory(memory(), options);
    searcher_ = choose_engine(options).build({patterns, options.boundary, kernel});
}

// Forms with the same symbols become one pattern, which keeps its first whole entry and its first
// stem. The earlier of the two has the pattern's number, and the other goes after all of those.
std::vector<Pattern> Lexicon::merge(const FoldedList& folded) {
    std::vector<Pattern> patterns;
    std::vector<Form> seconds;
    patterns.reserve(folded.sorted().size());
    forms_.reserve(folded.sorted().size());
    const FoldedForm* first = nullptr;
    std::array<std::uint32_t, 2> kept{};  // the pattern's entries so far: of a stem, of a whole one
    for (const FoldedForm& item : folded.sorted()) {
        const Pattern pattern = folded.pattern(item);
        const Form form{item.entry, kNone, kNone, item.size, item.endings};
        const bool whole = (item.endings & kBareEnding) != 0;
        if (first == nullptr || first->lead != item.lead ||
            !std::ranges::equal(patterns.back().symbols, pattern.symbols)) {
            first = &item;
            kept = {kNone, kNone};
            patterns.push_back(pattern);
            forms_.push_back(form);
        } else if (kept[whole] != kNone) {
            if (whole) repeats_.emplace_back(kept[whole], item.entry);
            continue;
        } else {
            patterns.back().endings |= item.endings;
            forms_.back().shorter = static_cast<std::uint32_t>(seconds.size());
            seconds.push_back(form);
        }
        kept[whole] = item.entry;
    }
    for (Form& form : forms_) {
        if (form.shorter != kNone) form.shorter += static_cast<std::uint32_t>(patterns.size());
    }
    forms_.insert(forms_.end(), seconds.begin(), seconds.end());
    std::ranges::sort(repeats_);
    return patterns;
}

// Chains each pattern to its prefixes, less those whose ending the pattern itself rules out: where
// ཀང་ཁ stands, ཀ cannot hit.
void Lexicon::link(std::span<const Pattern> patterns, bool at_units) {
    const auto chain = [this](std::uint32_t index, std::uint32_t shorter) {
        const std::uint32_t rival = shorter == kNone ? index : forms_[shorter].earliest;
        assert(shorter == kNone || forms_[shorter].size <= forms_[index].size);
        forms_[index].shorter = shorter;
        forms_[index].earliest = forms_[rival].entry < forms_[index].entry ? rival : index;
    };
    std::vector<std::uint32_t> prefixes;
    for (std::uint32_t index = 0; index < patterns.size(); ++index) {
        const Pattern& pattern = patterns[index];
        std::uint32_t shorter = enter_prefix(prefixes, patterns, index);
        while (at_units && shorter != kNone && !may_end(forms_[shorter], pattern))
            shorter = forms_[shorter].shorter;
        if (const std::uint32_t second = forms_[index].shorter; second != kNone) {
            chain(second, shorter);
            shorter = second;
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

bool Lexicon::has_prefix(std::span<const Symbol> symbols, Symbol next, std::size_t& work) const {
    // Negative if the pattern sorts before all that start so. Its final 0 ends the loop.
    const auto compare = [&](std::uint32_t start) {
        const Symbol* pattern = &symbols_[start];
        for (const Symbol symbol : symbols) {
            ++work;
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
