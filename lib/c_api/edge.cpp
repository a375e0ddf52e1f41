#include "c_api/edge.hpp"

#include <algorithm>
#include <array>
#include <new>

#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::c_api {
namespace {

// Not a std::string: that would be gone before the handlers of atexit and pthread_key_create run,
// and could not take a message once memory has run out.
thread_local std::array<char, 8192> last_message{};

// The nearest start of a character at or before `at`.
std::size_t character_start(std::string_view utf8, std::size_t at) {
    const std::size_t earliest = at - 3;
    while (at > earliest && (static_cast<unsigned char>(utf8[at]) & 0xC0) == 0x80) --at;
    return at;
}

// A message that is too long loses its middle, since the place comes first and the way out last.
void keep_message(std::string_view message) {
    char* out = last_message.data();
    if (message.size() >= last_message.size()) {
        const std::size_t part = last_message.size() / 2 - 8;
        out += message.copy(out, character_start(message, part));
        out = std::fill_n(out, 3, '.');
        message.remove_prefix(character_start(message, message.size() - part));
    }
    out[message.copy(out, message.size())] = '\0';
}

void keep_message_of(const std::exception& fault) {
    try {
        const auto* const error = dynamic_cast<const Error*>(&fault);
        if (error != nullptr) return keep_message(error->message(Interface::c));
    } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): C++'s names must then do
    }
    keep_message(fault.what());
}

template <typename Kind>
bool is(const std::exception& fault) {
    return dynamic_cast<const Kind*>(&fault) != nullptr;
}

}  // namespace

tsheg_status record(const std::exception& fault) noexcept {
    is<std::bad_alloc>(fault) ? keep_message("out of memory") : keep_message_of(fault);
    if (is<std::bad_alloc>(fault) || is<OutOfMemory>(fault)) return TSHEG_ERROR_MEMORY;
    if (is<Error>(fault)) return TSHEG_ERROR_INPUT;
    return is<BadArgument>(fault) ? TSHEG_ERROR_ARGUMENT : TSHEG_ERROR_OTHER;
}

void rethrow_as_standard() {
    // The unwinding of a cancelled thread is no exception of C++, so it has no pointer.
    if (!std::current_exception()) throw;
    throw std::runtime_error{"an exception of unknown type was thrown"};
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

tsheg_seen to_seen(const Match& match, const Seen& seen) {
    // An empty view may have no data, which C's functions for strings do not take.
    const auto data = [](std::string_view text) { return text.empty() ? "" : text.data(); };
    return {.begin = match.begin,
            .end = match.end,
            .entry = match.entry,
            .text = data(seen.text),
            .size = seen.text.size(),
            .before = data(seen.before),
            .before_size = seen.before.size(),
            .after = data(seen.after),
            .after_size = seen.after.size(),
            .file = "",
            .line = 0,
            .column = 0,
            .folio = "",
            .part = "",
            .place = ""};
}

OnMatch adapt(tsheg_on_match on_match, void* context) {
    return [callback = needed(on_match, "on_match"), context](const Match& match) {
        return go_on(callback, match.begin, match.end, match.entry, context);
    };
}

OnSeen adapt(tsheg_on_seen on_seen, void* context) {
    return [callback = needed(on_seen, "on_seen"), context](const Match& match, const Seen& seen) {
        const tsheg_seen both = to_seen(match, seen);
        return go_on(callback, &both, context);
    };
}

bool hand_over(const Found& found, tsheg_on_seen on_seen, void* context) {
    // The copies end with NUL.
    const std::string file{found.file}, folio{found.folio}, part{found.part}, place{found.place};
    tsheg_seen seen = to_seen(found, {found.before, found.text, found.after});
    seen.file = file.c_str();
    seen.line = found.line;
    seen.column = found.column;
    seen.folio = folio.c_str();
    seen.part = part.c_str();
    seen.place = place.c_str();
    return go_on(on_seen, &seen, context);
}

void hand_over(const std::vector<std::string>& strings, tsheg_on_string on_string, void* context) {
    for (const std::string& string : strings) {
        if (!go_on(on_string, string.c_str(), string.size(), context)) return;
    }
}

}  // namespace tsheg::c_api

const char* tsheg_last_error() { return tsheg::c_api::last_message.data(); }

const char* tsheg_version() { return tsheg::version().data(); }

void tsheg_text_free(tsheg_text* text) {
    if (text == nullptr) return;
    delete[] text->data;
    *text = {};
}
