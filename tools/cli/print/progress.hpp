// The progress bar.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace tsheg::cli {

/// Shows how far a long run has got, if standard error is a terminal, and clears it at the end.
class Progress {
public:
    Progress(std::vector<std::string> paths, bool recursive);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// Notes that `bytes` more of the input are done.
    void add(std::size_t bytes);

private:
    using Clock = std::chrono::steady_clock;

    std::vector<std::string> paths_;
    bool recursive_;
    bool enabled_;
    Clock::time_point next_draw_;
    std::size_t done_ = 0;
    std::optional<std::size_t> total_;  // worked out at the first drawing; 0 if there is a pipe
};

}  // namespace tsheg::cli
