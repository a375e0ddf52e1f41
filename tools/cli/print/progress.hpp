// The progress bar.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>

namespace tsheg::cli {

/// Shows how far a long run has got, if standard error is a terminal, and clears it at the end.
class Progress {
public:
    /// Gives the size of all the inputs, or 0 if there is a pipe.
    using Total = std::function<std::size_t()>;

    Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// Notes that `bytes` more of the input are done.
    void add(std::size_t bytes, const Total& total);

private:
    using Clock = std::chrono::steady_clock;

    bool enabled_;
    Clock::time_point next_draw_;
    std::size_t done_ = 0;
};

}  // namespace tsheg::cli
