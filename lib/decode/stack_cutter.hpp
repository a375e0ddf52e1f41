// Cuts text as it is written, not as it folds, into stacks.
#pragma once

#include <string_view>

#include "decode/char_table.hpp"
#include "encoding/char_reader.hpp"

namespace tsheg::detail {

/// Calls `on_stack(begin, end)` for each stack of `bytes`: a base with its marks and whatever
/// ignorable characters stand before the last of them. A mark that the fold removes starts none.
template <class OnStack>
void for_each_stack(std::string_view bytes, const CharReader& reader, OnStack on_stack) {
    std::size_t begin = 0;
    std::size_t end = 0;  // equal to `begin` while no stack is open
    for (std::size_t at = 0; at < bytes.size();) {
        const Char c = reader.read(bytes.substr(at));
        const CharInfo info = CharTable::find(c.code_point);
        const bool open = begin < end;
        if (info.role == Role::mark && open) {
            end = at + c.length;
        } else if (info.count > 0) {
            if (open) on_stack(begin, end);
            begin = at;
            end = info.role == Role::gap ? at : at + c.length;
        }
        at += c.length;
    }
    if (begin < end) on_stack(begin, end);
}

/// How many of the first `bytes` belong to a stack that starts before them.
inline std::size_t leading_marks(std::string_view bytes, const CharReader& reader) {
    std::size_t end = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const Char c = reader.read(bytes.substr(at));
        const Role role = CharTable::find(c.code_point).role;
        if (role != Role::mark && role != Role::ignorable) break;
        at += c.length;
        if (role == Role::mark) end = at;
    }
    return end;
}

}  // namespace tsheg::detail
