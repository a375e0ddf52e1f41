// Filter::find beside Vectorscan. Usage: bench_speed DATA [LIST...], for the rows of those lists.
#include "measure.hpp"
#include "peer/vectorscan.hpp"

namespace {

using namespace bench;

struct Row {
    const char* list;
    const char* text;
    std::size_t call_bytes;  // 0 for one call on the whole text
    double goal;             // times Vectorscan, with AVX-512
};

constexpr Row kRows[] = {
    {"words_10", "kangyur", 0, 3},        {"words_100", "kangyur", 0, 5},
    {"words_1000", "kangyur", 0, 14},     {"words_10000", "kangyur", 0, 32},
    {"phrases_50", "kangyur", 0, 5},      {"dictionary", "kangyur", 0, 20},
    {"phrases_100000", "kangyur", 0, 45}, {"words_1000", "kangyur", 300, 5},
    {"words_1000", "folktales", 0, 3.5},  {"words_1000", "mixed", 0, 2},
};

// Lines of Tibetan, Chinese and English in turn, a third of the bytes each, with some emoji.
std::string mixed_text(const Data& data) {
    const std::string fortunes = "/usr/share/games/fortunes/";
    std::string english;
    for (const char* name : {"art", "computers", "cookie", "definitions", "literature", "people",
                             "science", "songs-poems", "wisdom", "work"})
        english += read_file(fortunes + name);
    const std::string sources[] = {data.text("kangyur"), read_file(fortunes + "chinese"), english};
    const std::size_t share = std::min({sources[0].size(), sources[1].size(), sources[2].size()});
    std::size_t taken[3] = {};
    std::string text;
    for (std::size_t line = 0;; ++line) {
        const auto behind = std::min_element(taken, taken + 3) - taken;
        const std::size_t end = sources[behind].find('\n', taken[behind]);
        if (end >= share) return text;
        text.append(sources[behind], taken[behind], end + 1 - taken[behind]);
        if (line % 10 == 0) text += line % 20 == 0 ? "😀" : "❤️";
        taken[behind] = end + 1;
    }
}

void check_count(const Data& data, const Row& row, std::size_t found) {
    std::istringstream table{read_file(data.path("counts.tsv"))};
    for (std::string list, text, longest, all; table >> list >> text >> longest >> all;) {
        using std::filesystem::path;
        if (path{list}.stem() != row.list || path{text}.stem() != row.text) continue;
        if (longest == std::to_string(found)) return;
        throw std::runtime_error(
            list.append(" on ").append(text).append(": the count is not ").append(longest));
    }
    throw std::runtime_error(std::string{"counts.tsv has no row for "} + row.list);
}

void report_row(const Data& data, const Row& row) {
    const bool mixed = std::string_view{row.text} == "mixed";
    const std::string text = mixed ? mixed_text(data) : data.text(row.text);
    const tsheg::WordList words = data.list(row.list);
    const tsheg::Filter filter{words};
    if (!mixed) check_count(data, row, filter.find(text).size());

    const std::size_t step = row.call_bytes != 0 ? row.call_bytes : text.size();
    const auto each_call = [&](const auto& search) {
        return [&, search] {
            for (std::size_t at = 0; at < text.size(); at += step)
                search(std::string_view{text}.substr(at, step));
        };
    };
    const Vectorscan bare{words, ""};
    const Vectorscan with_tsheg{words, "་"};
    const auto times = race({each_call([&](std::string_view part) { filter.find(part); }),
                             each_call([&](std::string_view part) { bare.count(part); }),
                             each_call([&](std::string_view part) { with_tsheg.count(part); })});
    const double peer = std::min(times[1], times[2]);
    const double goal = row.goal * (tsheg::kernel() == "avx512" || mixed ? 1 : 0.6);
    std::printf("| `%s` | `%s`%s | %.0f | %.1f | %.1f | %.1f |\n", row.list, row.text,
                row.call_bytes != 0 ? ", 300 bytes a call" : "", mb_per_s(text, times[0]),
                mb_per_s(text, peer), peer / times[0], goal);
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
        "| List | Text | tsheg, MB/s | Vectorscan, MB/s | Times Vectorscan | Goal "
        "|\n|---|---|--:|--:|--:|--:|");
    for (const Row& row : kRows) {
        if (lists.empty() || std::ranges::count(lists, row.list) > 0) report_row(data, row);
    }
    report_bandwidth(data);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
