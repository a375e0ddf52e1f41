// Hits of a list's entries, against the words that people marked in a text.
//
//   bench_accuracy DATA         the tables of docs/matching.md and docs/words.md
//   bench_accuracy DATA BYTE    the strictness curve on tagged.txt from that byte on, for a library
//                               whose model has learnt only what comes before it
#include <set>

#include "marked_text.hpp"
#include "tsheg/words.hpp"

namespace {

using namespace bench;
using Entries = std::set<std::string, std::less<>>;

bool is_long(std::string_view word) { return tsheg::syllables(word).size() > 1; }

Entries dictionary_entries(const Data& data, bool long_ones) {
    const tsheg::WordList dictionary = data.list("dictionary");
    Entries entries;
    for (std::size_t i = 0; i < dictionary.size(); ++i)
        if (is_long(dictionary.entry(i)) == long_ones) entries.emplace(dictionary.entry(i));
    return entries;
}

std::vector<Place> find_all(const MarkedText& marked, const Entries& entries,
                            tsheg::Options options) {
    tsheg::WordList words;
    for (const std::string& entry : entries) words.add(entry);
    options.select = tsheg::Select::all;
    std::vector<Place> hits;
    for (const tsheg::Match& match : tsheg::Filter{words, options}.find(marked.text))
        hits.emplace_back(match.begin, match.end);
    return hits;
}

std::vector<Place> substrings(std::string_view text, const Entries& entries,
                              std::string_view suffix) {
    std::unordered_set<std::string_view> prefixes;
    for (const std::string_view entry : entries) {
        for (std::size_t size = 1; size <= entry.size(); ++size)
            prefixes.insert(entry.substr(0, size));
    }
    std::vector<Place> hits;
    for (std::size_t begin = 0; begin < text.size(); ++begin) {
        for (std::size_t end = begin + 1;
             end <= text.size() && prefixes.count(text.substr(begin, end - begin)) != 0; ++end) {
            if (entries.count(text.substr(begin, end - begin)) != 0 &&
                text.substr(end).starts_with(suffix))
                hits.emplace_back(begin, end);
        }
    }
    return hits;
}

double percent(std::size_t part, std::size_t whole) {
    return 100 * static_cast<double>(part) / static_cast<double>(whole);
}

// Prints the share of the marked entries that are hits, and of the hits on marked boundaries.
void print_cell(const MarkedText& marked, const Entries& entries, const std::vector<Place>& hits,
                const char* between) {
    const std::set<Place> places(hits.begin(), hits.end());
    std::size_t listed = 0;
    std::size_t found = 0;
    for (const Place& word : marked.words) {
        if (entries.count(marked.at(word)) == 0 || marked.is_fused_particle(word)) continue;
        ++listed;
        found += places.count(word);
    }
    const auto right = std::ranges::count_if(hits, [&](const Place& hit) {
        return marked.begins.count(hit.first) != 0 && marked.ends.count(hit.second) != 0;
    });
    std::printf(" %.1f%% %s %.1f%% |", percent(found, listed), between,
                percent(right, hits.size()));
}

void report_syllable_rules(const MarkedText& marked, const Entries& entries,
                           const Entries& short_entries) {
    const auto row = [&](const std::string& name, const std::vector<Place>& hits) {
        std::printf("| %s |", name.c_str());
        print_cell(marked, entries, hits, "|");
        std::puts("");
    };
    std::puts(
        "| Matching (`select = all`) | Marked words found | Hits on marked boundaries "
        "|\n|---|--:|--:|");
    row("plain substring search", substrings(marked.text, entries, ""));
    row("substring search for entry plus tsheg", substrings(marked.text, entries, kTsheg));
    for (const std::string particles : {"none", "safe", "auto"}) {
        tsheg::Options options;
        set_option(options, "particles", particles);
        row("tsheg, `particles = " + particles + "`", find_all(marked, entries, options));
    }
    std::printf("| the same, for the entries of one syllable |");
    print_cell(marked, short_entries, find_all(marked, short_entries, {}), "|");
    std::printf("\n| those with `particles = all` |");
    print_cell(marked, short_entries,
               find_all(marked, short_entries, {.particles = tsheg::Particles::all}), "|");
    std::puts("");
}

struct Kind {
    const char* name;
    Entries entries;
};

// The three kinds of entry. `learnt` is the marked text that the model has seen.
std::array<Kind, 3> kinds(const Data& data, const MarkedText& marked, const MarkedText& learnt) {
    const Entries longer = dictionary_entries(data, true);
    Entries unseen;
    for (const Place& word : marked.words) unseen.emplace(marked.at(word));
    for (const Place& word : learnt.words) unseen.erase(std::string{learnt.at(word)});
    std::erase_if(unseen,
                  [&](const auto& word) { return longer.count(word) != 0 || !is_long(word); });
    return {{{"the dictionary's, of two or more syllables", longer},
             {"the dictionary's, of one syllable", dictionary_entries(data, false)},
             {"unseen, of two or more syllables", unseen}}};
}

void report_default(const MarkedText& marked, const std::array<Kind, 3>& kinds, const char* name) {
    std::printf("\n| Entries, on `%s` | Every syllable hit | `boundary = word` |\n|---|--:|--:|\n",
                name);
    for (const auto& [kind, entries] : kinds) {
        std::printf("| %s |", kind);
        for (const tsheg::Options& options : {tsheg::Options{.particles = tsheg::Particles::all},
                                              tsheg::Options{.boundary = tsheg::Boundary::word}})
            print_cell(marked, entries, find_all(marked, entries, options), "/");
        std::puts("");
    }
}

void report_curve(const MarkedText& marked, const std::array<Kind, 3>& kinds) {
    std::printf("\n| Strictness |");
    for (const Kind& kind : kinds) std::printf(" %s |", kind.name);
    std::puts("\n|--:|--:|--:|--:|");
    tsheg::Options options{.boundary = tsheg::Boundary::word};
    for (const double strictness :
         std::set{0.0, 0.01, 0.05, options.strictness, 0.2, 0.3, 0.5, 0.7}) {
        options.strictness = strictness;
        std::printf("| %g |", strictness);
        for (const Kind& kind : kinds)
            print_cell(marked, kind.entries, find_all(marked, kind.entries, options), "/");
        std::puts("");
    }
}

// A word counts as right if both its ends are those of one marked word. Punctuation is left out.
void report_segmenter(const MarkedText& marked) {
    const auto is_word = [&](Place place) { return starts_with_letter(marked.at(place)); };
    std::set<Place> truth(marked.words.begin(), marked.words.end());
    std::erase_if(truth, std::not_fn(is_word));
    std::size_t cut = 0;
    std::size_t right = 0;
    for (const auto [begin, end] : tsheg::words(marked.text)) {
        cut += is_word({begin, end}) ? 1 : 0;
        right += truth.count({begin, end});
    }
    std::printf("\nThe segmenter's words: precision %.1f%%, recall %.1f%%, F1 %.1f%%\n",
                percent(right, cut), percent(right, truth.size()),
                percent(2 * right, cut + truth.size()));
}

void report_held_out(const Data& data, std::size_t from) {
    const MarkedText held_out = read_marked(data, "tagged", from);
    report_curve(held_out, kinds(data, held_out, read_marked(data, "tagged", 0, from)));
    report_segmenter(held_out);
}

void report(const Data& data, const std::vector<std::string>& arguments) {
    if (!arguments.empty()) return report_held_out(data, std::stoul(arguments[0]));
    const MarkedText tagged = read_marked(data, "tagged");
    report_syllable_rules(tagged, dictionary_entries(data, true), dictionary_entries(data, false));

    const MarkedText history = read_marked(data, "history");
    const auto history_kinds = kinds(data, history, tagged);
    report_default(history, history_kinds, "history");
    report_curve(history, history_kinds);
    report_segmenter(history);

    const MarkedText folktales = read_spaced(data, "folktales");
    report_default(folktales, kinds(data, folktales, tagged), "folktales");
    report_segmenter(folktales);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
