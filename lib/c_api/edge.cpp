#include "c_api/edge.hpp"

#include <new>

#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::c_api {
namespace {

thread_local std::string message_storage;
thread_local const char* last_message = "";

tsheg_status out_of_memory() noexcept {
    last_message = "out of memory";
    return TSHEG_ERROR_MEMORY;
}

tsheg_status record(tsheg_status status, const char* message) noexcept {
    try {
        message_storage = message;
    } catch (const std::bad_alloc&) {
        return out_of_memory();
    }
    last_message = message_storage.c_str();
    return status;
}

}  // namespace

tsheg_status record_exception() noexcept {
    try {
        throw;
    } catch (const Error& error) {
        return record(TSHEG_ERROR_INPUT, error.what());
    } catch (const BadArgument& error) {
        return record(TSHEG_ERROR_ARGUMENT, error.what());
    } catch (const std::bad_alloc&) {
        return out_of_memory();
    } catch (const std::exception& error) {
        return record(TSHEG_ERROR_OTHER, error.what());
    } catch (...) {
        return record(TSHEG_ERROR_OTHER, "an exception of unknown type was thrown");
    }
}

void refuse_null(const char* argument) {
    throw BadArgument{std::string{"the argument '"} + argument + "' must not be NULL"};
}

std::string_view view(const char* data, std::size_t size, const char* argument) {
    return size == 0 ? std::string_view{""} : std::string_view{needed(data, argument), size};
}

tsheg_text copy_out(const std::string& bytes) {
    char* data = new char[bytes.size() + 1];
    data[bytes.copy(data, bytes.size())] = '\0';
    return {data, bytes.size()};
}

OnMatch adapt(tsheg_on_match on_match, void* context) {
    return [callback = needed(on_match, "on_match"), context](const Match& match) {
        return callback(match.begin, match.end, match.entry, context) == 0;
    };
}

void hand_over(const std::vector<std::string>& strings, tsheg_on_string on_string, void* context) {
    for (const std::string& string : strings) {
        if (on_string(string.c_str(), string.size(), context) != 0) return;
    }
}

}  // namespace tsheg::c_api

const char* tsheg_last_error() { return tsheg::c_api::last_message; }

const char* tsheg_version() { return tsheg::version().data(); }

void tsheg_text_free(tsheg_text* text) {
    if (text == nullptr) return;
    delete[] text->data;
    *text = {};
}
