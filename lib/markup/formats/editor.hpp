// Writing masks into one format. An editor takes the stretches of a text that masks replace, and
// says which bytes change: it escapes each mask, and may touch the bytes around it, as a table's
// editor does when it puts a cell in quotes.
#pragma once

#include <functional>
#include <string_view>

#include "markup/read/passages.hpp"

namespace tsheg::detail {

/// The raw bytes from `begin` to `end` give way to `text`, which is not yet escaped. A mask that
/// has markup inside it makes several, and its text is in the first.
struct Edit {
    std::size_t begin;
    std::size_t end;  ///< equal to `begin` for an insertion
    std::string_view text;
    Site site;
};

/// Replaces raw bytes. Calls come in order, and do not overlap.
using OnEdit = std::function<void(std::size_t begin, std::size_t end, std::string_view bytes)>;

/// What can be known beforehand of the texts that an editor will be given.
struct MayWrite {
    /// Whether they depend on the hit. `any` may then be slow.
    bool varies;
    /// Whether a test may be true of any of them.
    std::function<bool(const std::function<bool(std::string_view)>&)> any;
};

/// `raw` holds the text from its start, or from 64 bytes before what `settle` last returned, and
/// nothing outside it. Offsets need not start at 0.
class Editor {
public:
    virtual ~Editor() = default;

    /// Takes the next edit.
    virtual void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) = 0;
    /// Says that no more edits will begin before `offset`. Returns an offset, at most that one,
    /// before which all changes have been handed over. With `last` the text ends at `offset`, and
    /// the editor may then be given another.
    virtual std::size_t settle(const Source& raw, std::size_t offset, bool last,
                               const OnEdit& on_edit) = 0;
};

}  // namespace tsheg::detail
