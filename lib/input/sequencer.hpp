// Putting the work of several threads back in order.
#pragma once

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tsheg::detail {

/// Something to do in its turn, with the bytes that were posted beside it.
using Step = std::function<void(std::string_view bytes)>;

/// Runs steps one at a time, by their ticket's number from 0. Steps that come early are kept, up
/// to a bound on memory; past it, their thread waits.
class Sequencer {
public:
    /// Runs `step(bytes)` now, or later on a copy of them. Throws what a step threw, on whichever
    /// thread, or what `abort` was given.
    void post(std::size_t ticket, Step step, std::string_view bytes);
    /// Returns once all earlier tickets are closed. Throws like `post`.
    void wait_for_turn(std::size_t ticket);
    /// Says that `ticket` has no more steps. Throws like `post`.
    void close(std::size_t ticket);
    /// Makes every later or waiting call throw `fault`, unless there was an earlier one.
    void abort(const std::exception_ptr& fault);
    /// Throws the first fault, if there is one.
    void check();

private:
    struct Waiting {
        std::vector<std::pair<Step, std::string>> steps;
        std::size_t bytes = 0;
        bool closed = false;
    };

    void run(const Step& step, std::string_view bytes);

    std::mutex mutex_;
    std::condition_variable moved_on_;
    std::size_t current_ = 0;
    std::map<std::size_t, Waiting> waiting_;
    std::size_t waiting_bytes_ = 0;
    std::exception_ptr fault_;
};

}  // namespace tsheg::detail
