// The warnings and errors about a text's markup, with their lines and columns.
#pragma once

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "decode/decoder.hpp"
#include "tsheg/markup.hpp"

namespace tsheg::detail {

/// A place in a UTF-8 text. LF, CRLF and CR end a line, and a column is a code point.
struct LineColumn {
    std::size_t line = 1;
    std::size_t column = 1;
    bool after_return = false;

    /// Moves over the next bytes, which may be cut anywhere.
    void advance(std::string_view text);
};

/// What the parts of one text have noticed, which a Splitter gives out in order.
struct SharedNotes {
    std::mutex mutex;
    std::string broken;                  // the warning of the earliest part that has one,
    std::size_t broken_part = SIZE_MAX;  // and that part's offset
    std::vector<bool> has_field;         // for each of Reading::fields
};

struct PartOfText {
    std::shared_ptr<SharedNotes> notes;
    std::size_t offset = 0;
    LineColumn place;
};

/// The warning if there are fields, and the text turns out to have a `markup` without any.
std::optional<std::string> unused_fields(const Reading& reading, Markup markup);
/// The warning about the `fields` that a text lacks, if there are any.
std::optional<std::string> missing_keys(const Reading& reading, const std::vector<bool>& has_field);

/// Offsets are raw ones. Lines are counted only on need, or as a stream lets go of their bytes.
class Notes {
public:
    /// The offset that stands for the last `mark`.
    static constexpr std::size_t kAtMark = SIZE_MAX;

    explicit Notes(const Reading& reading);

    /// Takes the text that is at hand. It holds everything from the last `forget_before`.
    void show(const Source& text) { text_ = text; }
    void forget_before(std::size_t offset);
    /// Remembers one place, such as an opening bracket's, however far back it comes to lie.
    void mark(std::size_t offset) { mark_ = offset; }

    /// Warns of broken markup, unless that has been done. Only then is `cause` joined.
    void broken(std::size_t offset, std::initializer_list<std::string_view> cause) {
        if (!std::exchange(warned_, true)) warn_broken(offset, cause);
    }
    /// Warns, once, that a passage was cut in two before this offset.
    void too_much_markup(std::size_t offset);
    [[noreturn]] void refuse(std::size_t offset, std::string_view cause) const;
    /// Takes, at the end of the text, which of Reading::fields it had as keys.
    void end_keys(const std::vector<bool>& has_field) const;

private:
    void warn_broken(std::size_t offset, std::initializer_list<std::string_view> parts) const;
    LineColumn place_of(std::size_t offset) const;
    std::string message(std::size_t offset, std::string_view cause) const;

    const Reading& reading_;
    Source text_;
    std::size_t counted_ = 0;  // the offset of `place_`
    LineColumn place_;
    std::size_t mark_ = 0;
    LineColumn marked_;  // once `mark_` lies before `counted_`
    bool warned_ = false;
    bool warned_of_cut_ = false;
};

}  // namespace tsheg::detail
