// Small pieces of English.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "base/message.hpp"

namespace tsheg::cli {

/// "1 match" or "2 matches".
inline std::string counted(std::size_t count, const char* one, const char* several) {
    return std::to_string(count) + " " + (count == 1 ? one : several);
}

using detail::one_of;

/// The names with `separator` between them.
inline std::string joined(const std::vector<std::string>& names, const char* separator) {
    std::string text;
    for (const std::string& name : names)
        text.append(&name == names.data() ? "" : separator) += name;
    return text;
}

}  // namespace tsheg::cli
