#include "parallel/sequencer.hpp"

#include <utility>

namespace tsheg::cli {
namespace {

constexpr std::size_t most_waiting_bytes = std::size_t{8} << 20;
constexpr std::size_t bytes_for_each_step = 512;  // bounds the steps that hold nothing

}  // namespace

void Sequencer::post(std::size_t ticket, std::function<void()> step, std::size_t bytes) {
    bytes += bytes_for_each_step;
    std::unique_lock lock{mutex_};
    moved_on_.wait(lock, [&] {
        return fault_ || ticket == current_ || waiting_bytes_ + bytes <= most_waiting_bytes;
    });
    if (fault_) std::rethrow_exception(fault_);
    if (ticket == current_) {
        run(step);
        return;
    }
    Waiting& waiting = waiting_[ticket];
    waiting.steps.push_back(std::move(step));
    waiting.bytes += bytes;
    waiting_bytes_ += bytes;
}

void Sequencer::close(std::size_t ticket) {
    const std::lock_guard lock{mutex_};
    if (fault_) std::rethrow_exception(fault_);
    if (ticket != current_) {
        waiting_[ticket].closed = true;
        return;
    }
    while (const auto next = waiting_.extract(++current_)) {
        for (const auto& step : next.mapped().steps) run(step);
        waiting_bytes_ -= next.mapped().bytes;
        if (!next.mapped().closed) break;
    }
    moved_on_.notify_all();
}

void Sequencer::abort(const std::exception_ptr& fault) {
    const std::lock_guard lock{mutex_};
    if (!fault_) fault_ = fault;
    moved_on_.notify_all();
}

void Sequencer::check() {
    const std::lock_guard lock{mutex_};
    if (fault_) std::rethrow_exception(fault_);
}

// The fault is recorded before the lock is given up, so no later step runs after a failed one.
void Sequencer::run(const std::function<void()>& step) {
    try {
        step();
    } catch (...) {
        fault_ = std::current_exception();
        moved_on_.notify_all();
        throw;
    }
}

}  // namespace tsheg::cli
