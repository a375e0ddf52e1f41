// Takes the results of one task to their Recipient, and counts them.
#pragma once

#include <string>
#include <utility>

#include "input/jobs.hpp"

namespace tsheg::detail {

class Delivery {
public:
    /// `is_stopped` is set once `on_found` has returned false.
    Delivery(const Recipient& recipient, Turn& turn, bool& is_stopped)
        : recipient_{recipient}, turn_{turn}, is_stopped_{is_stopped} {}

    /// Returns whether more are wanted.
    bool add(const Found& found) {
        try {
            if (recipient_.on_found) is_stopped_ = !recipient_.on_found(found);
            if (recipient_.printer) recipient_.printer(found, text_);
        } catch (const Error&) {
            turn_.abort();  // it is the caller's own, and no fault of this input
            throw;
        }
        count();
        return !is_stopped_;
    }

    /// Counts one result, which may have been printed into `text()`.
    void count() {
        // A piece may hold any number of results, so they are passed on whenever there is this
        // much.
        constexpr std::size_t kBatchBytes = std::size_t{96} << 10;
        ++count_;
        if (text_.size() >= kBatchBytes) flush();
    }

    std::string& text() { return text_; }

    /// Posts what has been printed and counted.
    void flush() {
        if (count_ == 0 && text_.empty()) return;
        const auto hand_over = [&input = turn_.input(), &on_output = recipient_.on_output,
                                count = std::exchange(count_, 0)](std::string_view text) {
            input.matches += count;
            if (!text.empty()) on_output(text);
        };
        turn_.post(hand_over, text_);
        text_.clear();
    }

private:
    const Recipient& recipient_;
    Turn& turn_;
    bool& is_stopped_;
    std::string text_;
    std::size_t count_ = 0;
};

}  // namespace tsheg::detail
