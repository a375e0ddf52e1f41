#include "support/reference.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "support/reference_spelling.hpp"
#include "support/reference_text.hpp"
#include "support/reference_words.hpp"

namespace reference {
namespace {

using tsheg::Match;
using tsheg::Particles;
using Parts = std::vector<Part>;
using Hits = std::set<std::tuple<std::size_t, std::size_t, std::size_t>>;

constexpr std::size_t kSettledWithin = 65536;

std::u32string joined(const Parts& parts) {
    std::u32string all;
    for (const Part& part : parts) all += part.folded();
    return all;
}

// What the entry's last unit may be in the text, each with the length of the part that hits.
std::vector<std::pair<std::u32string, std::size_t>> last_forms(const Parts& entry,
                                                               const tsheg::Options& options) {
    const Particles particles = options.particles;
    const bool judged = options.boundary == tsheg::Boundary::word;
    const Part& last = entry.back();
    const std::u32string unit = last.folded();
    std::vector<std::pair<std::u32string, std::size_t>> forms{{unit, unit.size()}};
    if (last.kind != tsheg::SegmentKind::syllable || particles == Particles::none) return forms;
    const bool achung = last.stacks.size() > 1 && unit.back() == U'འ';
    const bool lone_stack =
        last.stacks.size() == 1 && unit.back() != 0x0F7E && unit.back() != 0x0F7F;
    if (!is_vowel(unit.back()) && !is_subjoined(unit.back()) && !lone_stack && !achung)
        return forms;
    std::vector<std::u32string> accepted = kSafeParticles;
    if (particles == Particles::all ||
        (particles == Particles::automatic && (entry.size() > 1 || judged)))
        accepted.insert(accepted.end(), {U"ས", U"ར"});
    for (const std::u32string& particle : accepted) {
        forms.emplace_back(unit + particle, unit.size());
        if (achung) forms.emplace_back(unit.substr(0, unit.size() - 1) + particle, unit.size() - 1);
    }
    return forms;
}

void find_units(const Parts& entry, std::size_t index, const Parts& text,
                const tsheg::Options& options, Hits& hits) {
    const auto forms = last_forms(entry, options);
    const auto same = [](const Part& a, const Part& b) {
        return a.kind == b.kind && a.folded() == b.folded();
    };
    for (std::size_t at = 0; at + entry.size() <= text.size(); ++at) {
        if (!std::equal(entry.begin(), entry.end() - 1, text.begin() + at, same)) continue;
        const Part& last = text[at + entry.size() - 1];
        const std::size_t begin = text[at].stacks.front().begin;
        if (last.stacks.back().after - begin > kSettledWithin) continue;
        const std::u32string unit = last.folded();
        for (const auto& [form, size] : forms) {
            if (form != unit) continue;
            if (options.boundary == tsheg::Boundary::word &&
                !is_word(text, at, at + entry.size() - 1, size, options.strictness))
                continue;
            std::size_t taken = 0;
            for (const Stack& stack : last.stacks) {
                taken += stack.folded.size();
                if (taken == size) hits.emplace(begin, stack.end, index);
            }
        }
    }
}

void find_anywhere(const Parts& entry, std::size_t index, const Parts& text, Hits& hits) {
    const std::u32string needle = joined(entry);
    const std::u32string haystack = joined(text);
    std::vector<const Stack*> owners;
    for (const Part& part : text) {
        for (const Stack& stack : part.stacks)
            owners.insert(owners.end(), stack.matchable ? stack.folded.size() : 1, &stack);
    }
    for (auto at = haystack.find(needle); at != std::u32string::npos;
         at = haystack.find(needle, at + 1)) {
        const Stack& last = *owners[at + needle.size() - 1];
        if (last.after - owners[at]->begin <= kSettledWithin)
            hits.emplace(owners[at]->begin, last.end, index);
    }
}

struct Entry {
    Parts parts;
    bool open_start, open_end;
};

// An entry with wildcards, or a respelt one. `text` is `written`, or that respelt.
void find_loosely(const Entry& entry, bool starts_with_ba, std::size_t index, const Parts& text,
                  const Parts& written, const tsheg::Options& options, Hits& hits) {
    struct Owner {
        std::size_t part, stack;
    };
    std::vector<Owner> owners;
    for (std::size_t part = 0; part < text.size(); ++part) {
        for (std::size_t stack = 0; stack < text[part].stacks.size(); ++stack) {
            const Stack& one = text[part].stacks[stack];
            owners.insert(owners.end(), one.matchable ? one.folded.size() : 1, {part, stack});
        }
    }
    const auto starts_part = [&](std::size_t at) {
        return at == 0 || at == owners.size() || owners[at - 1].part != owners[at].part;
    };
    const bool at_units = options.boundary != tsheg::Boundary::none;
    const bool respelt = &text != &written;
    const std::u32string haystack = joined(text);
    const std::u32string head = joined({entry.parts.begin(), entry.parts.end() - 1});
    auto forms = last_forms(entry.parts, options);
    if (!at_units) forms.resize(1);
    for (const auto& [form, size] : forms) {
        const std::u32string needle = head + form;
        for (auto at = haystack.find(needle); at != haystack.npos;
             at = haystack.find(needle, at + 1)) {
            Owner first = owners[at];
            Owner last = owners[at + head.size() + size - 1];
            if (at_units && !entry.open_start && !starts_part(at)) continue;
            const bool ends_unit =
                starts_part(at + needle.size()) && owners[at + needle.size() - 1].part == last.part;
            if (at_units && !ends_unit && !(entry.open_end && form.size() == size)) continue;
            const bool was_ba =
                haystack[at] == U'པ' && written[first.part].stacks[first.stack].folded[0] == U'བ';
            if (was_ba != starts_with_ba) continue;

            const std::vector<Stack>& unit = written[last.part].stacks;
            if (entry.open_start) first.stack = 0;
            if (entry.open_end) last.stack = unit.size() - 1;
            const std::size_t begin = text[first.part].stacks[first.stack].begin;
            if ((at_units || respelt ? unit.back() : unit[last.stack]).after - begin >
                kSettledWithin)
                continue;
            std::size_t taken = 0;
            for (std::size_t i = 0; i <= last.stack; ++i)
                taken += unit[i].matchable ? unit[i].folded.size() : 1;
            if (options.boundary != tsheg::Boundary::word ||
                is_word(written, first.part, last.part, taken, options.strictness))
                hits.emplace(begin, unit[last.stack].end, index);
        }
    }
}

Entry read_entry(std::string_view written, bool wildcards) {
    Entry entry{{}, wildcards && written.starts_with('*'), wildcards && written.ends_with('*')};
    written.remove_prefix(entry.open_start ? 1 : 0);
    written.remove_suffix(entry.open_end ? 1 : 0);
    entry.parts = parts(written, false);
    if (!entry.parts.empty() && entry.parts.back().is_gap()) entry.parts.pop_back();
    if (!entry.parts.empty() && entry.parts.front().is_gap())
        entry.parts.erase(entry.parts.begin());
    return entry;
}

std::vector<Match> every_hit(const std::vector<std::string>& words, const Parts& text,
                             const Setup& setup) {
    const tsheg::Options& options = setup.options;
    const bool lenient = options.spelling == tsheg::Spelling::lenient;
    const Parts respelt_text = lenient ? respell(text) : Parts{};
    Hits hits;
    std::map<std::tuple<std::u32string, bool, bool, bool>, std::size_t> firsts;
    for (std::size_t place = 0; place < words.size(); ++place) {
        const Entry entry = read_entry(words[place], setup.wildcards);
        const std::u32string folded = joined(entry.parts);
        if (folded.empty() || folded.find(kIllFormed) != std::u32string::npos) continue;
        const Entry respelt{lenient ? respell(entry.parts) : entry.parts, entry.open_start,
                            entry.open_end};
        const bool starts_with_ba = folded[0] == U'བ' && joined(respelt.parts)[0] == U'པ';
        const std::size_t index = firsts
                                      .try_emplace({joined(respelt.parts), starts_with_ba,
                                                    entry.open_start, entry.open_end},
                                                   place)
                                      .first->second;
        if (entry.open_start || entry.open_end) {
            find_loosely(entry, false, index, text, text, options, hits);
        } else if (options.boundary == tsheg::Boundary::none) {
            find_anywhere(entry.parts, index, text, hits);
        } else {
            find_units(entry.parts, index, text, options, hits);
        }
        if (lenient)
            find_loosely(respelt, starts_with_ba, index, respelt_text, text, options, hits);
    }
    std::vector<Match> ordered;
    for (const auto& [begin, end, entry] : hits) ordered.push_back({begin, end, entry});
    return ordered;
}

std::vector<Match> select(std::vector<Match> hits, tsheg::Select how) {
    if (how == tsheg::Select::all) return hits;
    std::ranges::sort(hits, {}, [how](const Match& hit) {
        const std::size_t shortness = SIZE_MAX - hit.end;
        return how == tsheg::Select::longest ? std::tuple{hit.begin, shortness, hit.entry}
                                             : std::tuple{hit.begin, hit.entry, shortness};
    });
    std::vector<Match> selected;
    for (const Match& hit : hits) {
        if (selected.empty() || hit.begin >= selected.back().end) selected.push_back(hit);
    }
    return selected;
}

std::string mask_stacks(std::string_view run, const std::string& mask) {
    std::string out;
    std::string vanished;  // belongs to the stack if a mark follows
    bool in_stack = false;
    for (const Character& c : characters(run)) {
        const std::string bytes{run.substr(c.begin, c.end - c.begin)};
        if (c.is_mark && in_stack) {
            vanished.clear();
        } else if (c.vanishes) {
            vanished += bytes;
        } else {
            in_stack = !c.is_gap;
            out += std::exchange(vanished, "") + (in_stack ? mask : bytes);
        }
    }
    return out + vanished;
}

std::string cover(std::string_view text, const std::vector<Match>& hits, const tsheg::Mask& mask) {
    std::string out;
    std::size_t end = 0;
    for (std::size_t i = 0; i < hits.size();) {
        const std::size_t begin = hits[i].begin;
        out += text.substr(end, begin - end);
        for (end = hits[i].end; i < hits.size() && hits[i].begin < end; ++i)
            end = std::max(end, hits[i].end);
        out += mask.per_stack() ? mask_stacks(text.substr(begin, end - begin), mask.text())
                                : mask.text();
    }
    return out += text.substr(end);
}

}  // namespace

Result search(const Setup& setup, std::string_view text, const tsheg::Mask& mask) {
    const Parts cut = parts(text, setup.options.per_line);
    std::vector<Match> hits = every_hit(setup.words, cut, setup);
    for (const Match& allowed : every_hit(setup.allow, cut, setup)) {
        std::erase_if(hits, [&](const Match& hit) {
            return allowed.begin <= hit.begin && hit.end <= allowed.end;
        });
    }
    return {select(hits, setup.options.select), cover(text, hits, mask)};
}

}  // namespace reference
