// What `boundary = word` costs, and the segmenter's speed. Usage: bench_words DATA
#include "tsheg/words.hpp"

#include <array>

#include "measure.hpp"

namespace {

using namespace bench;

void report_filter(const Data& data, const char* list, const char* corpus) {
    const std::string text = data.text(corpus);
    const tsheg::Filter by_syllable{data.list(list)};
    const tsheg::Filter by_word{data.list(list), {.boundary = tsheg::Boundary::word}};
    std::array<std::size_t, 2> matches{};
    const std::vector<double> times = race(
        {[&] { matches[0] = by_syllable.count(text); }, [&] { matches[1] = by_word.count(text); }});
    std::printf("| `%s` | `%s` | %zu | %zu | %.0f | %.0f | %.2f |\n", list, corpus, matches[0],
                matches[1], mb_per_s(text, times[0]), mb_per_s(text, times[1]),
                times[0] / times[1]);
}

void report_segmenter(const Data& data, const char* corpus) {
    const std::string text = data.text(corpus);
    std::size_t words = 0;
    const double time = race({[&] { words = tsheg::words(text).size(); }})[0];
    std::printf("| `%s` | %zu | %.0f |\n", corpus, words, mb_per_s(text, time));
}

void report(const Data& data, const std::vector<std::string>& /*arguments*/) {
    std::puts(
        "| List | Text | `syllable`, matches | `word`, matches | `syllable`, MB/s | `word`, MB/s "
        "| Ratio |\n|---|---|--:|--:|--:|--:|--:|");
    for (const char* list : {"words_1000", "words_10000", "dictionary"})
        report_filter(data, list, "kangyur");
    std::puts("\n| Text | Words | `tsheg::words`, MB/s |\n|---|--:|--:|");
    for (const char* corpus : {"kangyur", "news"}) report_segmenter(data, corpus);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
