// What lenient spelling and wildcards add, and what they cost. Usage: bench_spelling DATA
#include <set>

#include "marked_text.hpp"

namespace {

using namespace bench;

struct Rule {
    const char* name;
    // A hit needs the rule if it has more or fewer of one of these than its entry has.
    std::vector<std::string_view> signs;
};

const std::vector<Rule> kRules{
    {"པ and བ", {"བ"}},
    {"the reversed i", {"\u0F80"}},
    {"vowel length", {"\u0F71", "\u0FB0"}},
    {"retroflex letters",
     {"ཊ", "ཋ", "ཌ", "ཎ", "ཥ", "\u0F9A", "\u0F9B", "\u0F9C", "\u0F9E", "\u0FB5"}},
    {"the old མྱི and མྱེ", {"མྱ"}},
    {"doubled vowels",
     {"\u0F72\u0F72", "\u0F74\u0F74", "\u0F7A\u0F7A", "\u0F7C\u0F7C", "\u0F7B", "\u0F7D"}},
};

// For each syllable, how often a sign stands in it.
std::vector<std::size_t> counts_of(std::string_view sign, std::string_view text) {
    std::vector<std::size_t> counts;
    for (const tsheg::Segment& segment : tsheg::segments(text)) {
        if (segment.folded.empty()) continue;
        counts.push_back(0);
        for (std::size_t at = 0; (at = segment.folded.find(sign, at)) != std::string::npos; ++at)
            ++counts.back();
    }
    return counts;
}

struct Tally {
    std::size_t hits = 0, on_boundaries = 0;

    void add(const MarkedText& marked, const tsheg::Match& hit) {
        ++hits;
        on_boundaries += marked.begins.count(hit.begin) * marked.ends.count(hit.end);
    }
};

// The exact hits, those that each rule adds, and all that are added.
std::vector<Tally> tally(const MarkedText& marked, const tsheg::WordList& words) {
    std::vector<Tally> tallies(kRules.size() + 2);
    std::set<Place> seen;
    for (const auto spelling : {tsheg::Spelling::exact, tsheg::Spelling::lenient}) {
        const tsheg::Filter filter{words, {.select = tsheg::Select::all, .spelling = spelling}};
        for (const tsheg::Match& hit : filter.find(marked.text)) {
            if (!seen.emplace(hit.begin, hit.end).second) continue;
            (spelling == tsheg::Spelling::exact ? tallies.front() : tallies.back())
                .add(marked, hit);
            const auto differs = [&](std::string_view sign) {
                return counts_of(sign, words.entry(hit.entry)) !=
                       counts_of(sign, marked.at({hit.begin, hit.end}));
            };
            for (std::size_t i = 0; i < kRules.size() && spelling == tsheg::Spelling::lenient;
                 ++i) {
                if (std::ranges::any_of(kRules[i].signs, differs)) tallies[1 + i].add(marked, hit);
            }
        }
    }
    return tallies;
}

void report_rules(const Data& data) {
    const tsheg::WordList words = data.list("dictionary");
    const std::vector<Tally> columns[] = {tally(read_marked(data, "tagged"), words),
                                          tally(read_marked(data, "history"), words),
                                          tally(read_spaced(data, "folktales"), words)};
    std::puts("| Hits | `tagged` | `history` | `folktales` |\n|---|--:|--:|--:|");
    for (std::size_t row = 0; row < kRules.size() + 2; ++row) {
        std::printf("| %s%s |", row == 0 ? "" : "added by ",
                    row == 0              ? "exact"
                    : row > kRules.size() ? "all rules"
                                          : kRules[row - 1].name);
        for (const auto& column : columns)
            std::printf(" %zu / %zu |", column[row].hits, column[row].on_boundaries);
        std::puts("");
    }
}

// With a `*` after every tenth entry.
tsheg::WordList starred(const tsheg::WordList& words) {
    tsheg::WordList list;
    for (std::size_t i = 0; i < words.size(); ++i)
        list.add_with(std::string{words.entry(i)} + (i % 10 == 0 ? "*" : ""), {},
                      {.wildcards = true});
    return list;
}

void report_speed(const Data& data) {
    const std::string text = data.text("kangyur");
    std::puts("| List | `spelling = lenient` | A `*` after every tenth entry |\n|---|--:|--:|");
    for (const char* name : {"words_10", "words_1000", "words_10000"}) {
        const tsheg::WordList words = data.list(name);
        const tsheg::Filter plain{words};
        const tsheg::Filter lenient{words, {.spelling = tsheg::Spelling::lenient}};
        const tsheg::Filter wild{starred(words)};
        const auto times = race(
            {[&] { plain.find(text); }, [&] { lenient.find(text); }, [&] { wild.find(text); }});
        std::printf("| `%s` | %.2f | %.2f |\n", name, times[0] / times[1], times[0] / times[2]);
    }
}

void report(const Data& data, const std::vector<std::string>& /*arguments*/) {
    report_rules(data);
    std::puts("");
    report_speed(data);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
