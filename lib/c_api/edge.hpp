// What every function of the C interface needs at the edge: arguments checked on the way in, and
// exceptions turned into a status on the way out.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/filter.hpp"
#include "tsheg/tsheg.h"

namespace tsheg::c_api {

/// The caller broke a rule of the interface.
class BadArgument : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// Records the exception being handled as this thread's last error, and returns its status.
tsheg_status record_exception() noexcept;

/// Runs `call`, and lets no exception out.
template <typename Call>
tsheg_status guarded(const Call& call) noexcept {
    try {
        call();
        return TSHEG_OK;
    } catch (...) {
        return record_exception();
    }
}

[[noreturn]] void refuse_null(const char* argument);

/// `pointer`, unless it is null.
template <typename T>
T* needed(T* pointer, const char* argument) {
    if (pointer == nullptr) refuse_null(argument);
    return pointer;
}

/// Runs `make` and stores its result. The output is cleared first, so a failure leaves it so.
template <typename T, typename Make>
tsheg_status give(T* output, const char* argument, const Make& make) noexcept {
    return guarded([&] {
        *needed(output, argument) = T{};
        *output = make();
    });
}

/// The caller's text, which may be null only if it is empty.
std::string_view view(const char* data, std::size_t size, const char* argument);

/// A copy that the caller frees with tsheg_text_free.
tsheg_text copy_out(const std::string& bytes);

/// The caller's callback, as the library takes it.
OnMatch adapt(tsheg_on_match on_match, void* context);

/// Hands `strings` to the callback until it stops.
void hand_over(const std::vector<std::string>& strings, tsheg_on_string on_string, void* context);

}  // namespace tsheg::c_api
