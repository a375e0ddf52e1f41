// Filter::find beside its peers. Usage: bench_speed DATA [LIST...], for the rows of those lists.
// tools/bench/run puts the commands of two peers in TSHEG_AHO_CORASICK and TSHEG_DAACHORSE.
#include <array>
#include <deque>

#include "peer/helper.hpp"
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
    {"names_20000", "kangyur"},
    {"names_100000", "kangyur"},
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

// A matcher in one of its configurations.
struct Contestant {
    std::size_t column;
    std::function<double()> seconds;
    double best = 1e9;
};

// Each column's best time. All take turns, but one that has had a second, or is far behind another
// of its column, drops out.
std::array<double, 4> race_columns(std::vector<Contestant>& contestants) {
    std::array<double, 4> best{1e9, 1e9, 1e9, 1e9};
    for (int round = 0; round < 20; ++round) {
        for (Contestant& one : contestants) {
            if (round > 0 && (round * one.best > 1 || one.best > 1.3 * best[one.column])) continue;
            one.best = std::min(one.best, one.seconds());
            best[one.column] = std::min(best[one.column], one.best);
        }
    }
    return best;
}

std::string write_file(const std::filesystem::path& path, std::string_view bytes) {
    if (!(std::ofstream{path, std::ios::binary} << bytes << std::flush))
        throw std::runtime_error(path.string() + ": cannot be written");
    return path.string();
}

void report_row(const Data& data, const Row& row, const std::filesystem::path& scratch) {
    const std::string text = text_named(data, row.text);
    const tsheg::WordList words = list_named(data, row.list);
    const tsheg::Filter filter{words};
    check_count(data, row, filter, text);

    const std::size_t step = row.call_bytes != 0 ? row.call_bytes : text.size();
    const auto each_call = [&](auto search) {
        return [&, search] {
            return seconds([&] {
                for (std::size_t at = 0; at < text.size(); at += step)
                    search(std::string_view{text}.substr(at, step));
            });
        };
    };
    std::vector<Contestant> contestants{{0, each_call([&](auto part) { filter.find(part); })}};
    const std::string text_file = write_file(scratch / "text", text);
    std::deque<Helper> helpers;
    // A tsheg after each entry often helps a peer, but after Chinese it would find nothing.
    for (const std::string suffix : {"", "་"}) {
        if (!suffix.empty() && !row.tibetan()) continue;
        contestants.push_back(
            {1, each_call([peer = Vectorscan{words, suffix}](auto part) { peer.count(part); })});
        std::string lines;
        for (std::size_t i = 0; i < words.size(); ++i)
            lines.append(words.entry(i)).append(suffix + '\n');
        const std::string list_file = write_file(scratch / ("list" + suffix), lines);
        std::size_t column = 2;
        for (const char* variable : {"TSHEG_AHO_CORASICK", "TSHEG_DAACHORSE"}) {
            const char* command = std::getenv(variable);
            if (command == nullptr)
                throw std::runtime_error(std::string{variable} +
                                         " is not set. Use tools/bench/run.");
            const Helper& helper = helpers.emplace_back(command, list_file, text_file, step);
            contestants.push_back({column++, [&helper] { return helper.seconds(); }});
        }
    }
    const auto times = race_columns(contestants);
    const std::string calls =
        row.call_bytes != 0 ? ", " + std::to_string(row.call_bytes) + " bytes a call" : "";
    std::printf("| `%s` | `%s`%s |", row.list, row.text, calls.c_str());
    for (const double time : times) std::printf(" %.0f |", mb_per_s(text, time));
    std::printf(" %.2f |\n", std::min({times[1], times[2], times[3]}) / times[0]);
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
        "| List | Text | tsheg | Vectorscan | aho-corasick | daachorse | Times the fastest peer |\n"
        "|---|---|--:|--:|--:|--:|--:|");
    std::string scratch = std::filesystem::temp_directory_path() / "tsheg-bench-XXXXXX";
    if (mkdtemp(scratch.data()) == nullptr) throw std::runtime_error(scratch + ": cannot be made");
    for (const Row& row : kRows) {
        if (lists.empty() || std::ranges::count(lists, row.list) > 0)
            report_row(data, row, scratch);
    }
    std::filesystem::remove_all(scratch);
    report_bandwidth(data);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
