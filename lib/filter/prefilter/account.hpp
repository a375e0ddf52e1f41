// Keeps the prefilter from costing much where it saves nothing.
//
// The *balance* is the work that it has saved of late, less what it has cost, as costs.hpp counts
// them. It runs only while that is not negative. Text that it leaves alone earns a little, so that
// it tries again now and then. If outlining 2,000 bytes cost 1,000 and saved nothing, it rests for
// the next 128,000. The debt is capped, so that one dense block cannot stop it for long. But a try
// after a rest finds none of its tables in the cache, and costs several times what is booked. So
// each block that fails in a row doubles the debt of the next, up to eight times: 4 MiB at most.
//
// One comment is too short to learn from, so the balance lasts from call to call. Each thread has
// its own, and so threads that share a filter write to nothing in common. It changes no result.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace tsheg::detail {

class Account {
public:
    static constexpr std::ptrdiff_t kMaxBalance = 65536;

    /// This thread's account for the prefilter with a serial number, which is not 0.
    static Account& of(std::uint64_t serial) {
        thread_local std::array<Account, 8> accounts{};
        Account& account = accounts[serial % accounts.size()];
        if (account.serial_ != serial) {
            account = {};
            account.serial_ = serial;
        }
        return account;
    }

    /// How much it may risk now.
    std::size_t credit() const { return std::max<std::ptrdiff_t>(balance_, 0); }

    /// How many bytes it must leave alone before it tries again.
    std::size_t rest_due() const {
        return std::max<std::ptrdiff_t>(-balance_, 0) * kBytesPerEarning;
    }

    void rested(std::size_t bytes) {
        balance_ += static_cast<std::ptrdiff_t>(bytes / kBytesPerEarning) + 1;
    }

    void book(std::ptrdiff_t saved, std::size_t cost) {
        balance_ = std::clamp(balance_ + saved - static_cast<std::ptrdiff_t>(cost), -kMaxDebt,
                              kMaxBalance);
    }

    /// As `book`, for a block of a long text.
    void book_block(std::ptrdiff_t saved, std::size_t cost) {
        // A try after a rest starts with some credit, or two hits close together would end it.
        book(saved + (std::exchange(has_failed_, false) ? kOpeningBalance : 0), cost);
        if (balance_ >= 2 * kOpeningBalance) penalty_ = 1;
        if (balance_ >= 0) return;
        has_failed_ = true;
        balance_ *= penalty_;
        penalty_ = std::min(2 * penalty_, kMaxPenalty);
    }

private:
    static constexpr std::ptrdiff_t kMaxDebt = 4096;
    static constexpr std::ptrdiff_t kMaxPenalty = 8;
    static constexpr std::ptrdiff_t kOpeningBalance = 2048;
    static constexpr std::size_t kBytesPerEarning = 128;

    std::uint64_t serial_ = 0;
    std::ptrdiff_t balance_ = kOpeningBalance;
    std::ptrdiff_t penalty_ = 1;  // what the debt is multiplied by if the next block fails
    bool has_failed_ = false;     // the last block
};

}  // namespace tsheg::detail
