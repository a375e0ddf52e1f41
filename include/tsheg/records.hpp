// Copying the records of a text that have a match, or those that have none.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "tsheg/export.h"
#include "tsheg/stream.hpp"

namespace tsheg {

/// What becomes of a record that has a match. The opposite becomes of the others.
enum class Matching {
    keep,  ///< it is copied
    drop,  ///< it is left out
};

/// Throws an Error if texts read so have no records, as HTML and XML have not, or as
/// `check_reading` does.
TSHEG_API void check_records(const Reading& reading);

/// Copies the records that have a match, or the others, byte for byte.
///
///     tsheg::RecordStream stream{filter, tsheg::Matching::drop, tsheg::Encoding::utf8,
///                                {tsheg::Markup::json}};
///     std::string clean;
///     const tsheg::OnOutput append = [&](std::string_view bytes) { clean += bytes; };
///     stream.feed_to(R"(["spam", "tea"])", append);
///     stream.finish_to(append);  // ["tea"]
///
/// A *record* is a line, a table's row, a JSON value, or an element of a JSON text that is one
/// array. A match that is wrapped over several lines counts for each. A byte-order mark and a
/// table's header are always copied. It serves one text, on one thread at a time.
class TSHEG_API RecordStream {
public:
    /// Starts a text in `encoding`. Throws as `check_records` does.
    RecordStream(const Filter& filter, Matching matching, Encoding encoding = Encoding::utf8,
                 const Reading& reading = {});
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    RecordStream(RecordStream&& other) noexcept;
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    RecordStream& operator=(RecordStream&& other) noexcept;
    /// Drops what is still held back.
    ~RecordStream();

    /// Takes the next piece, cut anywhere, and hands the output that it settles to `on_output`.
    /// Throws an Error at a record of more than 256 MB, and where the output would be broken JSON.
    void feed_to(std::string_view piece, const OnOutput& on_output);
    /// Ends the text, and hands over the rest of the output.
    void finish_to(const OnOutput& on_output);
    /// How many records have been copied, not counting a header.
    std::size_t copied() const;
    /// Whether the text is one JSON array, so that the output is one too, and cannot be joined to
    /// another text's. It is known before the first output.
    bool is_array() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace tsheg
