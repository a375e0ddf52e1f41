// What the C interface's opaque handles hold, but for its streams.
#pragma once

#include <optional>
#include <set>

#include "c_api/edge.hpp"
#include "tsheg/settings.hpp"

struct tsheg_options {
    tsheg::Settings settings;
    /// The names of the options that were set. Those for a text count instead of a filter's own.
    std::set<std::string, std::less<>> given;
    /// Whether one of them is for a text.
    bool sets_reading = false;
};

struct tsheg_list {
    tsheg::WordList words;
};

struct tsheg_filter {
    tsheg::Filter filter;
    /// What else it was built from.
    tsheg::WordList allow;
    tsheg_options options;
    /// `filter` under `options`, if they have a markup.
    std::optional<tsheg::MarkupFilter> marked;
};

namespace tsheg::c_api {

/// The caller's options, or the defaults if it passed none.
inline const tsheg_options& or_defaults(const tsheg_options* options) {
    // Never destroyed, so that it also serves a handler of atexit.
    static const tsheg_options* const defaults = new tsheg_options{};
    return *(options != nullptr ? options : defaults);
}

inline const Filter& unwrap(const tsheg_filter* filter) { return needed(filter, "filter")->filter; }

/// How a call reads: by its own options, and by the filter's for a text where it sets none.
InputOptions input_for(const tsheg_filter* filter, const tsheg_options* options);

/// The same, for a whole text.
inline Reading reading_for(const tsheg_filter* filter, const tsheg_options* options) {
    return reading_of(input_for(filter, options));
}

}  // namespace tsheg::c_api
