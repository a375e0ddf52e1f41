// What the benchmarks share: their data, their clock and their main function.
#pragma once

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <functional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "tsheg/tsheg.hpp"

namespace bench {

inline std::string read_file(const std::string& path) {
    const std::ifstream file{path, std::ios::binary};
    if (!file) throw std::runtime_error(path + ": cannot be read");
    return (std::ostringstream{} << file.rdbuf()).str();
}

/// The folder that holds corpora/ and workloads/.
class Data {
public:
    explicit Data(std::string folder) : folder_(std::move(folder)) {}

    std::string path(const std::string& name) const {
        const std::string workload = folder_ + "/workloads/" + name;
        return std::filesystem::exists(workload) ? workload : folder_ + "/corpora/" + name;
    }

    tsheg::WordList list(const std::string& name) const {
        return tsheg::WordList::load(path(name + ".txt"));
    }
    std::string text(const std::string& name) const { return read_file(path(name + ".txt")); }

private:
    std::string folder_;
};

/// Processor time, so that waiting for a busy machine does not count.
inline double seconds(const std::function<void()>& work) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
    };
    const double start = now();
    work();
    return now() - start;
}

/// The best time of each contestant in five rounds or more, turn about. They go on for two
/// seconds, since a shared host can be slow for one.
inline std::vector<double> race(const std::vector<std::function<void()>>& contestants) {
    std::vector<double> best(contestants.size(), 1e9);
    const std::clock_t end = std::clock() + 2 * CLOCKS_PER_SEC;
    for (int round = 0; round < 5 || std::clock() < end; ++round) {
        for (std::size_t i = 0; i < best.size(); ++i)
            best[i] = std::min(best[i], seconds(contestants[i]));
    }
    return best;
}

inline double mb_per_s(std::string_view text, double time) {
    return static_cast<double>(text.size()) / 1e6 / time;
}

/// Runs `report` on the data folder, with the rest of the arguments.
inline int run(int argc, char** argv,
               void (*report)(const Data&, const std::vector<std::string>&)) {
    try {
        if (argc < 2)
            throw std::runtime_error("name the folder that holds corpora/ and workloads/");
        if (!std::filesystem::exists(std::string{argv[1]} + "/workloads")) {
            std::printf("skipped: there is no %s/workloads\n", argv[1]);
            return 0;
        }
        std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
        report(Data{argv[1]}, {argv + 2, argv + argc});
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
        return 2;
    }
}

}  // namespace bench
