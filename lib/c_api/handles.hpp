// What the C interface's opaque handles hold.
#pragma once

#include "tsheg/stream.hpp"

struct tsheg_options {
    tsheg::Options filter;
    tsheg::ListOptions list;
    tsheg::Mask mask;
    tsheg::Encoding stream_encoding = tsheg::Encoding::utf8;
};

struct tsheg_list {
    tsheg::WordList words;
};

struct tsheg_filter {
    tsheg::Filter filter;
};

struct tsheg_find_stream {
    tsheg::FindStream stream;
};

struct tsheg_mask_stream {
    tsheg::MaskStream stream;
};

namespace tsheg::c_api {

/// The caller's options, or the defaults if it passed none.
inline const tsheg_options& or_defaults(const tsheg_options* options) {
    static const tsheg_options defaults;
    return options != nullptr ? *options : defaults;
}

}  // namespace tsheg::c_api
