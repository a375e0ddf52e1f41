// Options by name, so that new ones change no structure that callers have compiled in.
#include <charconv>

#include "c_api/edge.hpp"
#include "c_api/handles.hpp"
#include "tsheg/error.hpp"

namespace tsheg::c_api {
namespace {

bool parse_per_line(const std::string& value) {
    if (value != "true" && value != "false") {
        throw Error{"per_line cannot be '" + value + "'; it is true or false"};
    }
    return value == "true";
}

std::size_t parse_max_memory(const std::string& value) {
    std::size_t bytes = 0;
    const char* end = value.data() + value.size();
    const auto [stop, fault] = std::from_chars(value.data(), end, bytes);
    if (fault != std::errc{} || stop != end) {
        throw Error{"max_memory cannot be '" + value + "'; it is a number of bytes, in digits"};
    }
    return bytes;
}

void set(tsheg_options& options, const std::string& name, const std::string& value) {
    if (name == "select" || name == "boundary" || name == "particles" || name == "engine") {
        set_option(options.filter, name, value);
    } else if (name == "per_line") {
        options.filter.per_line = parse_per_line(value);
    } else if (name == "max_memory") {
        options.filter.max_memory = parse_max_memory(value);
    } else if (name == "mask_character") {
        options.mask = Mask::character(value);
    } else if (name == "replacement") {
        options.mask = Mask::replacement(value);
    } else if (name == "encoding") {
        options.stream_encoding = parse_encoding(value);
    } else if (name == "list_encoding") {
        options.list.encoding = parse_encoding(value);
    } else if (name == "column") {
        options.list.column = value;
    } else {
        throw Error{"there is no option '" + name +
                    "'; the options are select, boundary, particles, engine, per_line, max_memory, "
                    "mask_character, replacement, encoding, list_encoding and column"};
    }
}

}  // namespace
}  // namespace tsheg::c_api

using namespace tsheg::c_api;

tsheg_status tsheg_options_new(tsheg_options** options) {
    return give(options, "options", [] { return new tsheg_options{}; });
}

tsheg_status tsheg_options_set(tsheg_options* options, const char* name, const char* value) {
    return guarded(
        [&] { set(*needed(options, "options"), needed(name, "name"), needed(value, "value")); });
}

void tsheg_options_free(tsheg_options* options) { delete options; }
