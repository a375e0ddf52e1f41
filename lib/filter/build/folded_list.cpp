#include "filter/build/folded_list.hpp"

#include <algorithm>
#include <string>

#include "base/message.hpp"
#include "decode/decoder.hpp"
#include "decode/lenient.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

struct LastUnit {
    bool open;            // it takes particles
    bool ends_in_achung;  // a bare one, after other letters
    bool is_only_unit;
};

LastUnit describe_last_unit(const Window& window, std::size_t from, std::size_t to) {
    std::size_t unit = to - 1;
    while ((window.edges[unit] & kUnitStarts) == 0) --unit;
    if (!starts_syllable(window.symbols[unit])) return {};
    std::size_t last = to - 1;
    while (is_trail(window.symbols[last])) --last;
    const char32_t c = read_symbols(window.symbols + last);
    bool one_stack = true;
    for (std::size_t at = last; one_stack && at > unit; --at)
        one_stack = !alphabet().starts_stack(window, at);
    const bool achung = !one_stack && c == kLetterAChung;
    const bool open = achung || is_vowel(c) || is_subjoined(c) ||
                      (one_stack && c != kRjesSuNgaRo && c != kRnamBcad);
    return {open, achung, unit == from};
}

Endings particles_after(const LastUnit& unit, const Options& options) {
    const BoundaryRules rules = rules_of(options.boundary);
    if (!unit.open || !rules.at_units || options.particles == Particles::none) return 0;
    // Unless a model judges each place, མ would hit in every མར.
    const bool sa_or_ra =
        options.particles == Particles::all ||
        (options.particles == Particles::automatic && (!unit.is_only_unit || rules.judged));
    return sa_or_ra ? kSafeParticle | kSaOrRa : kSafeParticle;
}

}  // namespace

FoldedList::FoldedList(const WordList& words, const Options& options, const Kernel& kernel,
                       const Sublist& sublist, std::span<const std::uint32_t> stands_for) {
    Decoder decoder{kernel, Encoding::utf8, false};
    Respelt respelt{decoder.window()};
    const Window& window = sublist.respelt ? respelt.window() : decoder.window();
    if (!sublist.open.start && !sublist.open.end && !sublist.starts_with_ba)
        forms_.reserve(words.size() + words.size() / 16);
    for (std::size_t index = 0; index < words.size(); ++index) {
        const OpenEnds open = words.open_ends(index);
        if (open.start != sublist.open.start || open.end != sublist.open.end) continue;
        decoder.decode_whole(words.searched(index));
        if (sublist.respelt) {
            respelt.clear();
            respelt.extend(decoder.window().size);
        }
        const std::size_t from = is_gap(window.symbols[0]) ? 1 : 0;
        const std::size_t to =
            window.size - (window.size > from && is_gap(window.symbols[window.size - 1]) ? 1 : 0);
        if (from == to || std::memchr(window.symbols, kUnmatchable, to) != nullptr) continue;
        const auto is_tibetan = [](Symbol symbol) { return symbol >= kFirstTibetan; };
        if (sublist.respelt && (respelt.was_ba(from) != sublist.starts_with_ba ||
                                std::none_of(window.symbols, window.symbols + to, is_tibetan)))
            continue;
        const std::size_t entry = stands_for.empty() ? index : stands_for[index];
        const LastUnit unit = describe_last_unit(window, from, to);
        const Endings particles = particles_after(unit, options);
        if (!sublist.stems) add(window, from, to, entry, kBareEnding | particles);
        if (sublist.stems == sublist.open.end && unit.ends_in_achung && particles != 0)
            add(window, from, to - 1, entry, particles);
        check_memory(symbols_.size(), options);
    }
    symbols_.resize(symbols_.size() + Window::kPadding);
    edges_.resize(symbols_.size());
    sort();
    lay_out_in_order();
}

void FoldedList::sort() {
    std::ranges::sort(forms_, [this](const FoldedForm& a, const FoldedForm& b) {
        if (a.lead[0] != b.lead[0]) return a.lead[0] < b.lead[0];
        if (a.lead[1] != b.lead[1]) return a.lead[1] < b.lead[1];
        // Each ends in a 0, which sorts before every symbol.
        const int order =
            a.size < sizeof a.lead
                ? 0
                : std::memcmp(&symbols_[a.start], &symbols_[b.start], std::min(a.size, b.size) + 1);
        return order != 0 ? order < 0 : a.entry < b.entry;
    });
}

// Every later step reads the forms in order, and would miss the cache at each of a long list's.
void FoldedList::lay_out_in_order() {
    constexpr std::size_t kAhead = 16;
    for (auto* plane : {&symbols_, &edges_}) {
        std::vector<std::uint8_t> ordered(plane->size());
        std::uint32_t at = 0;
        for (std::size_t i = 0; i < forms_.size(); ++i) {
            if (i + kAhead < forms_.size()) __builtin_prefetch(&(*plane)[forms_[i + kAhead].start]);
            FoldedForm& item = forms_[i];
            std::memcpy(&ordered[at], &(*plane)[item.start], item.size + 1);
            if (plane == &edges_) item.start = at;
            at += item.size + 1;
        }
        *plane = std::move(ordered);
    }
}

void FoldedList::add(const Planes& planes, std::size_t from, std::size_t to, std::size_t entry,
                     Endings endings) {
    const std::size_t size = to - from;
    if (symbols_.size() + size >= INT32_MAX)
        throw Error("the list folds to more than 2 GiB. Split it.");
    const auto lead = [&](std::size_t at) {
        return at < size
                   ? __builtin_bswap64(load8(planes.symbols + from + at) & first_bytes(size - at))
                   : 0;
    };
    forms_.push_back({{lead(0), lead(8)},
                      static_cast<std::uint32_t>(symbols_.size()),
                      static_cast<std::uint32_t>(size),
                      static_cast<std::uint32_t>(entry),
                      endings});
    symbols_.insert(symbols_.end(), planes.symbols + from, planes.symbols + to + 1);
    edges_.insert(edges_.end(), planes.edges + from, planes.edges + to + 1);
    symbols_.back() = 0;
    edges_.back() = kUnitEnded;
}

void check_memory(std::size_t bytes, const Options& options) {
    if (bytes <= options.max_memory) return;
    throw Error("the filter needs more than its limit of " + std::to_string(options.max_memory) +
                " bytes of memory. Shorten the list, or raise " + option("max_memory") + ".");
}

}  // namespace tsheg::detail
