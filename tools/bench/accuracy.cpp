// Hits of the dictionary's entries of two or more syllables, against the word boundaries that
// people marked in a corpus. Usage: bench_accuracy DATA
#include <set>
#include <unordered_set>

#include "measure.hpp"

namespace {

using namespace bench;
using Place = std::pair<std::size_t, std::size_t>;

constexpr std::string_view kTsheg = "་";

struct Marked {
    std::unordered_set<std::size_t> begins, ends;
    std::vector<Place> listed;  // the words that are entries
};

// A marked word includes its tsheg, which a hit does not.
Marked read_marks(const Data& data, std::string_view text,
                  const std::unordered_set<std::string_view>& entries) {
    Marked marked;
    std::istringstream table{read_file(data.path("tagged_words.tsv"))};
    std::string part_of_speech;
    for (std::size_t begin = 0, end = 0; table >> begin >> end >> part_of_speech;) {
        std::string_view word = text.substr(begin, end - begin);
        while (word.ends_with(kTsheg)) word.remove_suffix(kTsheg.size());
        marked.begins.insert(begin);
        marked.ends.insert(begin + word.size());
        if (entries.count(word) != 0) marked.listed.emplace_back(begin, begin + word.size());
    }
    return marked;
}

std::vector<Place> substrings(std::string_view text,
                              const std::unordered_set<std::string_view>& entries,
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

void report_row(const std::string& name, const std::vector<Place>& hits, const Marked& marked) {
    const std::set<Place> places(hits.begin(), hits.end());
    const auto found = std::ranges::count_if(
        marked.listed, [&](const Place& word) { return places.count(word) != 0; });
    const auto right = std::ranges::count_if(hits, [&](const Place& hit) {
        return marked.begins.count(hit.first) != 0 && marked.ends.count(hit.second) != 0;
    });
    std::printf("| %s | %.1f%% | %.1f%% |\n", name.c_str(),
                100.0 * static_cast<double>(found) / static_cast<double>(marked.listed.size()),
                100.0 * static_cast<double>(right) / static_cast<double>(hits.size()));
}

void report(const Data& data, const std::vector<std::string>& /*arguments*/) {
    const std::string text = data.text("tagged");
    const tsheg::WordList dictionary = data.list("dictionary");
    tsheg::WordList words;
    std::unordered_set<std::string_view> entries;
    for (std::size_t i = 0; i < dictionary.size(); ++i) {
        if (tsheg::syllables(dictionary.entry(i)).size() < 2) continue;
        words.add(dictionary.entry(i));
        entries.insert(dictionary.entry(i));
    }
    const Marked marked = read_marks(data, text, entries);
    std::puts(
        "| Matching (`select = all`) | Marked words found | Hits on marked boundaries "
        "|\n|---|--:|--:|");
    report_row("plain substring search", substrings(text, entries, ""), marked);
    report_row("substring search for entry plus tsheg", substrings(text, entries, kTsheg), marked);
    for (const std::string particles : {"none", "safe", "auto"}) {
        tsheg::Options options{.select = tsheg::Select::all};
        set_option(options, "particles", particles);
        std::vector<Place> hits;
        for (const tsheg::Match& match : tsheg::Filter{words, options}.find(text))
            hits.emplace_back(match.begin, match.end);
        report_row("tsheg, `particles = " + particles + "`", hits, marked);
    }
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
