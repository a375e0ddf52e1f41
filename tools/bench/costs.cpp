// What tsheg costs apart from its peers. Usage: bench_costs DATA
// [engines|calls|utf16|build|worst|nesting...]
#include <cstdlib>
#include <new>
#include <random>

#include "workloads.hpp"

namespace {

std::size_t allocations = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
    ++allocations;
    if (void* block = std::malloc(std::max<std::size_t>(size, 1))) return block;
    throw std::bad_alloc{};
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

namespace {

using namespace bench;
using tsheg::Engine;
using tsheg::Filter;
using tsheg::WordList;

std::string repeat(std::string_view text, std::size_t times) {
    std::string out;
    while (times-- > 0) out += text;
    return out;
}

void report_engines(const Data& data) {
    const std::string text = data.text("kangyur");
    std::puts("| List | `ac`, of the speed of `syllable` |\n|---|--:|");
    for (const char* list : {"words_10", "words_100", "words_1000", "words_10000", "phrases_50",
                             "dictionary", "phrases_100000"}) {
        const Filter syllable{data.list(list), {.engine = Engine::syllable}};
        const Filter ac{data.list(list), {.engine = Engine::ac}};
        const auto times = race({[&] { syllable.find(text); }, [&] { ac.find(text); }});
        std::printf("| `%s` | %.2f |\n", list, times[0] / times[1]);
    }
}

void report_calls(const Data& data) {
    const std::string text = data.text("kangyur");
    const Filter filter{data.list("words_1000")};
    const auto times = race({[&] { filter.find(text); }, [&] { filter.mask(text); }});
    std::printf("`mask` runs at %.0f MB/s, %.2f of the speed of `find`.\n",
                mb_per_s(text, times[1]), times[0] / times[1]);
    std::size_t calls = 0;
    const std::size_t before = allocations;
    for (std::size_t at = 0; at < text.size(); at += 300, ++calls)
        filter.count(std::string_view{text}.substr(at, 300));
    std::printf("%zu calls of `count` on 300 bytes make %zu allocations.\n", calls,
                allocations - before);
}

std::u16string to_utf16(std::string_view text) {
    std::u16string units;
    for (const tsheg::Component& component : tsheg::components(text)) {
        const char32_t c = component.code_point;
        if (c > 0xFFFF) units += static_cast<char16_t>(0xD7C0 + (c >> 10));
        units += static_cast<char16_t>(c > 0xFFFF ? 0xDC00 + c % 1024 : c);
    }
    return units;
}

void report_utf16(const Data& data) {
    std::puts("| List | Text | UTF-8, ms | UTF-16, ms |\n|---|---|--:|--:|");
    for (const auto& [list, name] : {std::pair{"words_1000", "kangyur"},
                                     {"words_10000", "kangyur"},
                                     {"chinese_1000", "fortunes-zh"},
                                     {"three_scripts_1000", "mixed"}}) {
        const Filter filter{list_named(data, list)};
        const std::string text = text_named(data, name);
        const std::u16string units = to_utf16(text);
        if (filter.count(text) != filter.count_utf16(units))
            throw std::runtime_error("the counts differ");
        const auto times = race({[&] { filter.count(text); }, [&] { filter.count_utf16(units); }});
        std::printf("| `%s` | `%s` | %.1f | %.1f |\n", list, name, 1e3 * times[0], 1e3 * times[1]);
    }
}

// Runs of three to five syllables, from random places in a text.
std::string random_phrases(const std::string& text, std::size_t count) {
    const auto syllables = tsheg::syllables(text);
    std::mt19937 random{1};
    std::string list;
    while (count-- > 0) {
        const std::size_t first = random() % (syllables.size() - 5);
        for (std::size_t i = first, end = first + 3 + random() % 3; i < end; ++i) {
            list.append(text, syllables[i].begin, syllables[i].end - syllables[i].begin)
                .append(i + 1 < end ? "་" : "\n");
        }
    }
    return list;
}

void report_build(const Data& data) {
    const std::string text = data.text("kangyur");
    const std::pair<const char*, std::string> lists[] = {
        {"`words_1000`", data.text("words_1000")},
        {"`dictionary`", data.text("dictionary")},
        {"`phrases_100000`", data.text("phrases_100000")},
        {"100,000 random phrases", random_phrases(text, 100'000)},
        {"1,000,000 random phrases", random_phrases(text, 1'000'000)},
    };
    std::puts("| List | Read and build, ms | Memory, MB |\n|---|--:|--:|");
    for (const auto& list : lists) {
        std::size_t memory = 0;
        const auto times = race({[&] { memory = Filter{WordList::parse(list.second)}.memory(); }});
        std::printf("| %s | %.1f | %.2f |\n", list.first, 1e3 * times[0],
                    static_cast<double>(memory) / 1e6);
    }
}

void report_worst(const Data& /*data*/) {
    const WordList deep{repeat("ཀ་", 600) + "ཁ"};
    WordList nested;
    for (std::size_t units = 1; units <= 600; ++units) nested.add(repeat("ཀ་", units));
    const struct {
        const char* name;
        const WordList& words;
        const char* run;
    } rows[] = {
        {"ཀ་ repeated; the entry is 600 ཀ་ and ཁ", deep, "ཀ་"},
        {"ཀ་ repeated; the entries are 1 to 600 ཀ་", nested, "ཀ་"},
        {"marks out of order after one letter", deep, "\u0F74\u0F71"},
        {"joiners after one letter", deep, "\u200D"},
        {"tshegs after one letter", deep, "་"},
    };
    std::puts("| Text | 500,000 times, ms | 5,000,000 times, ms |\n|---|--:|--:|");
    for (const auto& row : rows) {
        const Filter filter{row.words};
        const std::string small = "ཀ" + repeat(row.run, 500'000);
        const std::string large = "ཀ" + repeat(row.run, 5'000'000);
        const auto times = race({[&] { filter.count(small); }, [&] { filter.count(large); }});
        std::printf("| %s | %.1f | %.1f |\n", row.name, 1e3 * times[0], 1e3 * times[1]);
    }
}

// The entries are a, aa and so on. Each run of the text is one letter longer than the last of them.
void report_nesting(const Data& /*data*/) {
    constexpr std::size_t kPiece = 65536;
    std::puts("| Nested entries | A stream of 6 MB, ms |\n|--:|--:|");
    for (const std::size_t entries : {400, 4000}) {
        WordList nested;
        for (std::size_t size = 1; size <= entries; ++size) nested.add(std::string(size, 'a'));
        const Filter filter{nested, {.boundary = tsheg::Boundary::none}};
        const std::string text =
            repeat(std::string(entries + 1, 'a') + ' ', 6'000'000 / (entries + 2));
        const auto times = race({[&] {
            const tsheg::OnMatch go_on = [](const tsheg::Match&) { return true; };
            tsheg::FindStream stream{filter};
            for (std::size_t at = 0; at < text.size(); at += kPiece)
                stream.feed(std::string_view{text}.substr(at, kPiece), go_on);
            stream.finish(go_on);
        }});
        std::printf("| %zu | %.0f |\n", entries, 1e3 * times[0]);
    }
}

void report(const Data& data, const std::vector<std::string>& chosen) {
    const std::pair<const char*, void (*)(const Data&)> parts[] = {
        {"engines", report_engines}, {"calls", report_calls}, {"utf16", report_utf16},
        {"build", report_build},     {"worst", report_worst}, {"nesting", report_nesting}};
    for (const auto& [name, part] : parts) {
        if (!chosen.empty() && std::ranges::count(chosen, name) == 0) continue;
        part(data);
        std::puts("");
    }
}

}  // namespace

int main(int argc, char** argv) { return run(argc, argv, report); }
