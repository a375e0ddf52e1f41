// Filter::find beside Vectorscan. Usage: bench_speed DATA [LIST...], for the rows of those lists.
#include "peer/vectorscan.hpp"
#include "workloads.hpp"

namespace {

using namespace bench;

struct Row {
    const char* list;
    const char* text;
    std::size_t call_bytes = 0;  // 0 for one call on the whole text

    bool tibetan() const {
        return list != std::string_view{"chinese_1000"} &&
               list != std::string_view{"three_scripts_1000"};
    }
};

// clang-format off
constexpr Row kRows[] = {
    {"one_word", "kangyur"},
    {"words_10", "kangyur"},
    {"words_10", "news"},
    {"words_100", "kangyur"},
    {"words_1000", "kangyur"},
    {"words_1000", "news"},
    {"words_1000", "folktales"},
    {"words_1000", "mixed"},
    {"words_10000", "kangyur"},
    {"phrases_50", "kangyur"},
    {"dictionary", "kangyur"},
    {"phrases_100000", "kangyur"},
    {"words_1000", "kangyur", 60},
    {"words_1000", "kangyur", 300},
    {"three_scripts_1000", "mixed"},
    {"chinese_1000", "fortunes-zh"},
};
// clang-format on

// With another engine, and in pieces too short for the prefilter.
std::size_t count_plainly(const tsheg::WordList& words, std::string_view text) {
    tsheg::Options options;
    options.engine = tsheg::Engine::ac;
    tsheg::FindStream stream{tsheg::Filter{words, options}};
    std::size_t count = 0;
    const tsheg::OnMatch add = [&](const tsheg::Match&) { return ++count > 0; };
    for (std::size_t at = 0; at < text.size(); at += 256) stream.feed(text.substr(at, 256), add);
    stream.finish(add);
    return count;
}

void check_count(const Data& data, const Row& row, const tsheg::Filter& filter,
                 std::string_view text) {
    std::string expected;
    std::istringstream table{read_file(data.path("counts.tsv"))};
    for (std::string list, corpus, longest, all; table >> list >> corpus >> longest >> all;) {
        using std::filesystem::path;
        if (path{list}.stem() == row.list && path{corpus}.stem() == row.text) expected = longest;
    }
    if (expected.empty()) expected = std::to_string(count_plainly(filter.words(), text));
    if (expected != std::to_string(filter.find(text).size()))
        throw std::runtime_error(std::string{row.list} + " on " + row.text + ": the count is not " +
                                 expected);
}

void report_row(const Data& data, const Row& row) {
    const std::string text = text_named(data, row.text);
    const tsheg::WordList words = list_named(data, row.list);
    const tsheg::Filter filter{words};
    check_count(data, row, filter, text);

    const std::size_t step = row.call_bytes != 0 ? row.call_bytes : text.size();
    const auto each_call = [&](const auto& search) {
        return [&, search] {
            for (std::size_t at = 0; at < text.size(); at += step)
                search(std::string_view{text}.substr(at, step));
        };
    };
    // A tsheg after each entry often helps Vectorscan, but after Chinese it would find nothing.
    const Vectorscan bare{words, ""};
    const Vectorscan with_tsheg{words, row.tibetan() ? "་" : ""};
    const auto times = race({each_call([&](std::string_view part) { filter.find(part); }),
                             each_call([&](std::string_view part) { bare.count(part); }),
                             each_call([&](std::string_view part) { with_tsheg.count(part); })});
    const double peer = std::min(times[1], times[2]);
    const std::string calls =
        row.call_bytes != 0 ? ", " + std::to_string(row.call_bytes) + " bytes a call" : "";
    std::printf("| `%s` | `%s`%s | %.0f | %.1f | %.2f |\n", row.list, row.text, calls.c_str(),
                mb_per_s(text, times[0]), mb_per_s(text, peer), peer / times[0]);
}

// Looking for a byte that is not there only reads the text, which no matcher can beat.
void report_bandwidth(const Data& data) {
    const std::string text = data.text("kangyur");
    volatile std::size_t found = 0;
    const auto times = race({[&] { found = text.find('\xFF'); }});
    std::printf("\nReading `kangyur` with `memchr`: %.0f MB/s.\n", mb_per_s(text, times[0]));
}

void report(const Data& data, const std::vector<std::string>& lists) {
    std::printf("Kernel: %s. Vectorscan: %s.\n\n", tsheg::kernel().data(), hs_version());
    std::puts(
        "| List | Text | tsheg, MB/s | Vectorscan, MB/s | Times Vectorscan "
        "|\n|---|---|--:|--:|--:|");
    for (const Row& row : kRows) {
        if (lists.empty() || std::ranges::count(lists, row.list) > 0) report_row(data, row);
    }
    report_bandwidth(data);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
