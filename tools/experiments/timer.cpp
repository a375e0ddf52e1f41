// Takes the measurements for tools/experiments/run, which makes the inputs and draws the plots.
//
//   tsheg_timer engines TEXT LIST NAME...             NAME, ms to search, ms with decoding
//   tsheg_timer bytes|components TEXT PATTERNS NAME...  for each line of PATTERNS: NAME, ms
//   tsheg_timer comparisons CASES NAME...             for each "pattern<tab>text": NAME, count
//
// Times are processor time, the best of several runs in which the rivals take turns. Rivals that
// disagree on what they find are a fault.
#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>
#include <functional>
#include <iostream>
#include <span>
#include <sstream>
#include <string>
#include <vector>

#include "decode/decoder.hpp"
#include "engines/skipping/pair_skip.hpp"
#include "engines/skipping/skipping.hpp"
#include "filter/build/plan.hpp"
#include "simd/dispatch.hpp"
#include "tsheg/tsheg.hpp"

namespace {

using namespace tsheg::detail;

using Arguments = std::span<const std::string>;
using Job = std::function<std::size_t()>;  // returns how much it found

constexpr int kEngineRuns = 7;
constexpr int kSingleRuns = 3;

std::string read_file(const std::string& path) {
    std::ifstream file{path, std::ios::binary};
    std::ostringstream bytes;
    if (!(bytes << file.rdbuf())) throw tsheg::Error{path + ": cannot be read, or is empty"};
    return bytes.str();
}

std::vector<std::string> read_lines(const std::string& path) {
    std::istringstream text{read_file(path)};
    std::vector<std::string> lines;
    for (std::string line; std::getline(text, line);) lines.push_back(line);
    return lines;
}

template <class Char>
std::basic_string<Char> decode(std::string_view text) {
    std::basic_string<Char> decoded;
    if constexpr (std::is_same_v<Char, char>) {
        decoded = text;
    } else {
        for (const auto& component : tsheg::components(text)) decoded += component.code_point;
    }
    return decoded;
}

double milliseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

struct Result {
    double milliseconds = HUGE_VAL;
    std::size_t found = 0;
};

std::vector<Result> race(const std::vector<Job>& jobs, int runs) {
    std::vector<Result> results(jobs.size());
    for (int run = 0; run < runs; ++run) {
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            const double start = milliseconds();
            results[i].found = jobs[i]();
            results[i].milliseconds = std::min(results[i].milliseconds, milliseconds() - start);
        }
    }
    return results;
}

void check_agreement(const std::vector<Result>& results, Arguments names) {
    for (std::size_t i = 0; i < results.size(); ++i) {
        if (results[i].found == results[0].found) continue;
        throw tsheg::Error{names[i] + " and " + names[0] + " disagree on the number of matches"};
    }
}

// AC_BM2T's loop as the paper has it, with one window, on the engine's own table.
struct OneWindow {
    auto over(const Section& section) const {
        return [this, section, limit = table.limit(section)](const Walk& walk) {
            std::size_t end = walk.end + 1;
            while (end <= section.last) {
                const std::size_t skip = table.skip(section.symbols + end - table.back());
                if (skip == 0) break;
                end += std::min(skip, limit);
            }
            return end;
        };
    }

    const PairSkip& table;
};

// In ranges of the size that the filter asks for.
std::size_t search_decoded(const tsheg::Filter& filter, const Window& window, bool untuned) {
    const Searcher* searcher = Plan::of(filter).listed.searcher();
    const auto* bm2t = untuned ? dynamic_cast<const Skipping<PairSkip>*>(searcher) : nullptr;
    std::vector<Candidate> hits(kMaxRange);
    std::size_t found = 0;
    for (std::size_t from = 0; searcher != nullptr && from < window.size; from += kMaxRange) {
        const std::size_t to = std::min(window.size, from + kMaxRange);
        found += bm2t != nullptr
                     ? bm2t->search_by(OneWindow{bm2t->rule()}, window, from, to, hits.data())
                     : searcher->search(window, from, to, hits.data());
    }
    return found;
}

void time_engines(const std::string& text, const tsheg::WordList& words, Arguments names) {
    Decoder decoder{active_kernel(), tsheg::Encoding::utf8, false};
    decoder.decode_whole(text);
    const Window& window = decoder.window();
    std::vector<Job> searches;
    std::vector<Job> counts;
    std::vector<Job> untuned;
    for (const std::string& name : names) {
        tsheg::Options options;
        tsheg::set_option(options, "engine", name);
        const tsheg::Filter filter{words, options};
        searches.emplace_back([filter, &window] { return search_decoded(filter, window, false); });
        counts.emplace_back([filter, &text] { return filter.count(text); });
        if (options.engine != tsheg::Engine::ac_bm2t) continue;
        untuned.emplace_back([filter, &window] { return search_decoded(filter, window, true); });
    }
    searches.insert(searches.end(), untuned.begin(), untuned.end());
    const std::vector<Result> alone = race(searches, kEngineRuns);
    const std::vector<Result> whole = race(counts, kEngineRuns);
    check_agreement(whole, names);
    for (std::size_t i = 0; i < names.size(); ++i) {
        std::cout << names[i] << '\t' << alone[i].milliseconds << '\t' << whole[i].milliseconds
                  << '\n';
    }
    if (!untuned.empty()) std::cout << "untuned\t" << alone.back().milliseconds << '\n';
}

// The time includes building the pattern's tables.
template <class Char>
void time_algorithms(const std::string& bytes, Arguments patterns, Arguments names) {
    const auto text = decode<Char>(bytes);
    for (const std::string& line : patterns) {
        const auto pattern = decode<Char>(line);
        std::vector<Job> jobs;
        for (const std::string& name : names) {
            jobs.emplace_back([&, algorithm = tsheg::algorithm_named(name)] {
                return tsheg::BasicSearcher<Char>{algorithm, pattern}.find_all(text).size();
            });
        }
        const std::vector<Result> results = race(jobs, kSingleRuns);
        check_agreement(results, names);
        for (std::size_t i = 0; i < names.size(); ++i)
            std::cout << names[i] << '\t' << results[i].milliseconds << '\n';
    }
}

// Up to the first occurrence, where the paper's listing stops.
void count_comparisons(Arguments cases, Arguments names) {
    for (const std::string& line : cases) {
        const std::size_t tab = line.find('\t');
        const std::u32string pattern = decode<char32_t>(line.substr(0, tab));
        const std::u32string text = decode<char32_t>(line.substr(tab + 1));
        for (const std::string& name : names) {
            const tsheg::ComponentSearcher searcher{tsheg::algorithm_named(name), pattern};
            const auto until_found = [](const tsheg::Alignment& at) { return !at.match; };
            std::cout << name << '\t' << searcher.measure(text, until_found).comparisons << '\n';
        }
    }
}

void run(Arguments arguments) {
    const std::string mode = arguments.size() >= 4 ? arguments[0] : "";
    if (mode == "engines") {
        time_engines(read_file(arguments[1]), tsheg::WordList::load(arguments[2]),
                     arguments.subspan(3));
    } else if (mode == "bytes") {
        time_algorithms<char>(read_file(arguments[1]), read_lines(arguments[2]),
                              arguments.subspan(3));
    } else if (mode == "components") {
        time_algorithms<char32_t>(read_file(arguments[1]), read_lines(arguments[2]),
                                  arguments.subspan(3));
    } else if (mode == "comparisons") {
        count_comparisons(read_lines(arguments[1]), arguments.subspan(2));
    } else {
        throw tsheg::Error{"this program is for tools/experiments/run; run that instead"};
    }
}

}  // namespace

int main(int argc, char** argv) {
    try {
        run(std::vector<std::string>(argv + 1, argv + argc));
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "tsheg_timer: " << error.what() << '\n';
        return 2;
    }
}
