#include "filter/build/lexicon.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

#include "decode/decoder.hpp"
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

std::vector<Lexicon> Lexicon::of_sublists(const WordList& words, const Options& options,
                                          const Kernel& kernel) {
    std::set<std::pair<bool, bool>> wildcards;
    for (std::size_t entry = 0; entry < words.size(); ++entry)
        wildcards.insert({words.open_ends(entry).start, words.open_ends(entry).end});
    std::vector<Lexicon> lexicons;
    std::vector<std::uint32_t> stands_for;
    const auto add_sublists = [&](bool respelt, bool starts_with_ba) {
        for (const auto& [start, end] : wildcards) {
            for (const bool stems : {false, true}) {
                const bool is_plain = !respelt && !start && !end;
                if (is_plain || (stems && !end)) continue;
                Lexicon lexicon{words,
                                options,
                                kernel,
                                {{start, end}, stems, respelt, starts_with_ba},
                                stands_for};
                if (lexicon.searcher_) lexicons.push_back(std::move(lexicon));
            }
        }
    };
    if (options.spelling == Spelling::lenient) {
        add_sublists(true, false);
        add_sublists(true, true);
        // Entries that are respelt alike are one entry, in the other sublists too.
        stands_for.resize(words.size());
        std::iota(stands_for.begin(), stands_for.end(), 0);
        for (const Lexicon& lexicon : lexicons) {
            for (const auto& [first, later] : lexicon.repeats_) stands_for[later] = first;
        }
    }
    add_sublists(false, false);
    lexicons.insert(lexicons.begin(), Lexicon{words, options, kernel, Sublist{}, stands_for});
    return lexicons;
}

Lexicon::Lexicon(const WordList& words, const Options& options, const Kernel& kernel,
                 const Sublist& sublist, std::span<const std::uint32_t> stands_for)
    : sublist_(sublist) {
    const FoldedList folded{words, options, kernel, sublist, stands_for};
    const std::vector<Pattern> patterns = merge(folded);
    if (patterns.empty()) return;
    const BoundaryRules rules = rules_of(options.boundary);
    link(patterns, sublist.checks_end(rules));
    keep_symbols(patterns);
    check_memory(memory(), options);
    Options searched = options;
    if (rules.at_units && !(sublist.checks_start(rules) && sublist.checks_end(rules))) {
        searched.boundary = Boundary::none;
        if (searched.engine == Engine::syllable) searched.engine = Engine::automatic;
    }
    searcher_ = choose_engine(searched).build({patterns, searched.boundary, kernel});
}

// Forms with the same symbols become one pattern. With དག, དགའ and དག listed, those are the whole
// entries 0 and 2 and the stem of entry 1. The pattern keeps the first whole entry and the first
// stem, so entry 2 is only a repeat. The earlier of those two is the form with the pattern's own
// number, and the other is appended after all such forms.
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
            if (whole && kept[whole] != item.entry) repeats_.emplace_back(kept[whole], item.entry);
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
void Lexicon::link(std::span<const Pattern> patterns, bool checks_end) {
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
        // After a wildcard, marks at the start may belong to any unit, which moves the edges.
        const bool prunes = checks_end && !(sublist_.open.start &&
                                            alphabet().parts[pattern.symbols[0]] == Part::mark);
        while (prunes && shorter != kNone && !may_end(forms_[shorter], pattern))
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
        note_units_and_gaps(pattern);
    }
    has_singles_ = std::ranges::count_if(symbols_, is_single_lead) > 0;
}

// It reads eight edges at a time. A gap is where one unit has ended and no other starts.
void Lexicon::note_units_and_gaps(const Pattern& pattern) {
    static_assert(kUnitStarts << 1 == kUnitEnded);
    const std::size_t size = pattern.symbols.size();
    std::size_t units = 0;
    for (std::size_t at = 0; at < size; at += 8) {
        const std::uint64_t edges = load8(pattern.edges + at) & first_bytes(size - at);
        units += (edges / kUnitStarts & kEachByte) * kEachByte >> 56;  // the sum of the bytes
        for (std::uint64_t gaps = edges & ~(edges << 1) & kUnitEnded * kEachByte; gaps != 0;
             gaps &= gaps - 1)
            gaps_[gap_hash(&pattern.symbols[at + std::countr_zero(gaps) / 8])] = true;
    }
    most_units_ = std::max(most_units_, units);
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

bool Lexicon::continues_over_gap(std::span<const Symbol> symbols, const Decoder& decoder,
                                 std::size_t& work) const {
    for (const Symbol kind : {kJoint, kSpace, kStop}) {
        if (decoder.gap_may_become(kind) && has_prefix(symbols, kind, work)) return true;
    }
    // The gap may be a line wrap inside a Chinese word.
    for (Symbol lead = kSingleLead; is_single_lead(lead) && decoder.gap_may_vanish(); ++lead) {
        if (has_prefix(symbols, lead, work)) return true;
    }
    return false;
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
