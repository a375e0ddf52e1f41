// What every function of the C interface needs at the edge: arguments checked on the way in, and
// exceptions turned into a status on the way out.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/search.hpp"
#include "tsheg/tsheg.h"

namespace tsheg::c_api {

/// The caller broke a rule of the interface.
class BadArgument : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// Makes `fault` this thread's last error, and returns its status.
tsheg_status record(const std::exception& fault) noexcept;

/// Runs `call`, and turns its exception into a status. There is no `catch (...)` and no `noexcept`,
/// since glibc ends a cancelled thread by unwinding its stack, and aborts if that is stopped.
template <typename Call>
tsheg_status guarded(const Call& call) {
    try {
        call();
        return TSHEG_OK;
    } catch (const std::exception& fault) {
        return record(fault);
    }
}

[[noreturn]] void rethrow_as_standard();

/// Calls the caller's callback. Whatever one in C++ throws comes out as a std::exception, for
/// `guarded`.
template <typename Callback, typename... Arguments>
auto call_back(Callback callback, Arguments... arguments) {
    try {
        return callback(arguments...);
    } catch (const std::exception&) {
        throw;
    } catch (...) {
        rethrow_as_standard();
    }
}

/// Calls a callback that returns 0 to go on.
template <typename Callback, typename... Arguments>
bool go_on(Callback callback, Arguments... arguments) {
    return call_back(callback, arguments...) == 0;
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
tsheg_status give(T* output, const char* argument, const Make& make) {
    return guarded([&] {
        *needed(output, argument) = T{};
        *output = make();
    });
}

/// The caller's text, which may be null only if it is empty.
std::string_view view(const char* data, std::size_t size, const char* argument);

/// A copy that the caller frees with tsheg_text_free.
tsheg_text copy_out(const std::string& bytes);

tsheg_seen to_seen(const Match& match, const Seen& seen);

/// The caller's callback, as the library takes it.
OnMatch adapt(tsheg_on_match on_match, void* context);
OnSeen adapt(tsheg_on_seen on_seen, void* context);

/// Hands a match to the callback, and returns whether to go on.
bool hand_over(const Found& found, tsheg_on_seen on_seen, void* context);

/// Hands `strings` to the callback until it stops.
void hand_over(const std::vector<std::string>& strings, tsheg_on_string on_string, void* context);

}  // namespace tsheg::c_api
