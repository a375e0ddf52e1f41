#include "input/sequencer.hpp"

#include <utility>

namespace tsheg::detail {
namespace {

constexpr std::size_t kMostWaitingBytes = std::size_t{8} << 20;
constexpr std::size_t kBytesForEachStep = 512;  // bounds the steps that hold nothing

}  // namespace

void Sequencer::post(std::size_t ticket, Step step, std::string_view bytes) {
    const std::size_t held = bytes.size() + kBytesForEachStep;
    std::unique_lock lock{mutex_};
    moved_on_.wait(lock, [&] {
        return fault_ || ticket == current_ || waiting_bytes_ + held <= kMostWaitingBytes;
    });
    if (fault_) std::rethrow_exception(fault_);
    if (ticket == current_) {
        run(step, bytes);
        return;
    }
    Waiting& waiting = waiting_[ticket];
    waiting.steps.emplace_back(std::move(step), bytes);
    waiting.bytes += held;
    waiting_bytes_ += held;
}

void Sequencer::wait_for_turn(std::size_t ticket) {
    std::unique_lock lock{mutex_};
    moved_on_.wait(lock, [&] { return fault_ || ticket == current_; });
    if (fault_) std::rethrow_exception(fault_);
}

void Sequencer::close(std::size_t ticket) {
    const std::lock_guard lock{mutex_};
    if (fault_) std::rethrow_exception(fault_);
    if (ticket != current_) {
        waiting_[ticket].closed = true;
        return;
    }
    while (const auto next = waiting_.extract(++current_)) {
        for (const auto& [step, bytes] : next.mapped().steps) run(step, bytes);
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
void Sequencer::run(const Step& step, std::string_view bytes) {
    try {
        step(bytes);
    } catch (...) {
        fault_ = std::current_exception();
        moved_on_.notify_all();
        throw;
    }
}

}  // namespace tsheg::detail
