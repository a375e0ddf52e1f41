// What the C interface's opaque handles hold, but for its streams.
#pragma once

#include <optional>

#include "c_api/edge.hpp"
#include "c_api/text_options.hpp"

struct tsheg_options {
    tsheg::Options filter;
    tsheg::ListOptions list;
    tsheg::c_api::TextOptions text;
    tsheg::Mask mask;
    tsheg::Encoding encoding = tsheg::Encoding::utf8;
};

struct tsheg_list {
    tsheg::WordList words;
};

struct tsheg_filter {
    tsheg::Filter filter;
    tsheg::c_api::TextOptions text;
    /// `filter` under `text`, if that has a markup.
    std::optional<tsheg::MarkupFilter> marked;
    /// What else it was built from, for diagnosis.
    tsheg::Options options;
    tsheg::WordList allow;
};

namespace tsheg::c_api {

/// The caller's options, or the defaults if it passed none.
inline const tsheg_options& or_defaults(const tsheg_options* options) {
    // Never destroyed, so that it also serves a handler of atexit.
    static const tsheg_options* const defaults = new tsheg_options{};
    return *(options != nullptr ? options : defaults);
}

inline const Filter& unwrap(const tsheg_filter* filter) { return needed(filter, "filter")->filter; }

/// The options for a text that count in a call.
inline TextOptions text_options(const tsheg_filter* filter, const tsheg_options* options) {
    return or_defaults(options).text.over(needed(filter, "filter")->text);
}

}  // namespace tsheg::c_api
