// Short texts as one batch, beside a call for each and one call on them all as a single text.
// Usage: bench_batch DATA
#include "tsheg/batch.hpp"
#include "workloads.hpp"

namespace {

using namespace bench;

// Where a row may end. One that would end elsewhere runs on.
enum class Ends { syllables, characters, anywhere };

std::vector<std::string_view> cut(std::string_view text, std::size_t bytes, Ends ends) {
    std::vector<std::string_view> rows;
    while (!text.empty()) {
        std::size_t size = bytes;
        // A syllable has about ten bytes, so such rows have about `bytes` too.
        if (ends == Ends::syllables) size = std::min(text.find("་", bytes - 8), text.size()) + 3;
        while (ends != Ends::anywhere && size < text.size() && (text[size] & 0xC0) == 0x80) ++size;
        rows.push_back(text.substr(0, size));
        text.remove_prefix(rows.back().size());
    }
    return rows;
}

void report_row(const Data& data, const char* list, std::size_t bytes, Ends ends) {
    const std::string text = data.text("kangyur");
    const tsheg::Filter filter{data.list(list)};
    const tsheg::BatchFilter batch{filter};
    const std::vector<std::string_view> rows = cut(text, bytes, ends);
    std::size_t singly = 0;
    std::size_t together = 0;
    const auto times = race(
        {[&] { filter.find(text); },
         [&] {
             singly = 0;
             for (const auto row : rows) singly += filter.find(row).size();
         },
         [&] {
             std::vector<std::pair<std::size_t, tsheg::Match>> matches;
             batch.find(rows, [&](std::size_t row, const tsheg::Match& match, const tsheg::Seen&) {
                 matches.emplace_back(row, match);
                 return true;
             });
             together = matches.size();
         }});
    if (together != singly) throw std::runtime_error("the batch finds other matches than its rows");
    std::printf("| `%s` | %zu bytes, %s | %.0f | %.0f | %.0f | %.2f |\n", list, bytes,
                ends == Ends::syllables    ? "whole syllables"
                : ends == Ends::characters ? "whole characters"
                                           : "cut anywhere",
                mb_per_s(text, times[0]), mb_per_s(text, times[1]), mb_per_s(text, times[2]),
                times[0] / times[2]);
}

void report(const Data& data, const std::vector<std::string>& /*no arguments*/) {
    std::printf("Kernel: %s. `find` on `kangyur`, in MB/s.\n\n", tsheg::kernel().data());
    std::puts(
        "| List | Rows | One text | A call for each row | One batch | Batch over one text |\n"
        "|---|---|--:|--:|--:|--:|");
    for (const Ends ends : {Ends::syllables, Ends::characters, Ends::anywhere})
        report_row(data, "words_1000", 60, ends);
    report_row(data, "words_1000", 300, Ends::characters);
    report_row(data, "words_10", 60, Ends::characters);
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
