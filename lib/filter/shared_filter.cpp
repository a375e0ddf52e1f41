#include "tsheg/shared_filter.hpp"

#include <utility>

namespace tsheg {

SharedFilter::SharedFilter(const Filter& filter) : filter_{filter} {}

Filter SharedFilter::get() const {
    const std::lock_guard lock{mutex_};
    return filter_;
}

void SharedFilter::set(const Filter& filter) {
    // Declared before the lock, so that the old tables are freed while nobody waits.
    Filter other = filter;
    const std::lock_guard lock{mutex_};
    std::swap(filter_, other);
}

}  // namespace tsheg
