// Finding and masking in a text that arrives in pieces.
//
// The pieces may be cut anywhere, mid-character too: the results are those of the whole text. A
// stream gives out each result once no later byte can change it, and holds back little more than
// 64 KiB, or with markup a few MiB. It serves one text, on one thread at a time. After `finish`,
// `feed` throws an Error.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "tsheg/encoding.hpp"
#include "tsheg/export.h"
#include "tsheg/filter.hpp"
#include "tsheg/markup.hpp"

namespace tsheg {

namespace detail {
class FindState;
class MaskState;
}  // namespace detail

/// Takes a stream's output, at most a few MiB at a time. The view lasts until it returns.
using OnOutput = std::function<void(std::string_view)>;

/// Finds matches piece by piece. Offsets count the stream's own bytes from its start.
///
///     tsheg::FindStream stream{filter};
///     const tsheg::OnMatch on_match = [](const tsheg::Match& match) {
///         use(match.begin, match.end);
///         return true;
///     };
///     while (read_next(piece)) stream.feed(piece, on_match);
///     stream.finish(on_match);
class TSHEG_API FindStream {
public:
    /// Starts a text in `encoding`. The stream keeps its own copy of `filter`.
    explicit FindStream(const Filter& filter, Encoding encoding = Encoding::utf8);
    /// The same, for a text that is read through its markup. It throws as a MarkupFilter does.
    FindStream(const Filter& filter, Encoding encoding, const Reading& reading);
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    FindStream(FindStream&& other) noexcept;
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    FindStream& operator=(FindStream&& other) noexcept;
    /// Drops what is still held back.
    ~FindStream();

    /// Takes the next piece, and hands the matches that it settles to `on_match`. Once `on_match`
    /// has returned false or thrown, the search is over: later calls report nothing.
    void feed(std::string_view piece, const OnMatch& on_match);
    /// Ends the text, and hands over the remaining matches.
    void finish(const OnMatch& on_match);
    /// A character's offset: every match that begins before it has been handed over.
    std::size_t settled() const;
    /// The match that `on_match` has been given, as the reader sees it. Call it only from there:
    /// the views last until that returns.
    Seen seen() const;
    /// Under `Markup::folio`, the last mark of a page or line before that match, such as "7b.2".
    /// It is empty if there is none. Call it only from `on_match`, like `seen`.
    std::string_view folio() const;

private:
    std::unique_ptr<detail::FindState> state_;
};

/// Masks piece by piece. The output is in the input's encoding.
///
///     tsheg::MaskStream stream{filter};
///     while (read_next(piece)) out << stream.feed(piece);
///     out << stream.finish();
class TSHEG_API MaskStream {
public:
    /// Starts a text in `encoding`. The stream keeps its own copies of `filter` and `mask`.
    explicit MaskStream(const Filter& filter, const Mask& mask = {},
                        Encoding encoding = Encoding::utf8);
    /// The same, for a text that is read through its markup. It throws as a MarkupFilter does.
    MaskStream(const Filter& filter, const Mask& mask, Encoding encoding, const Reading& reading);
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    MaskStream(MaskStream&& other) noexcept;
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    MaskStream& operator=(MaskStream&& other) noexcept;
    /// Drops what is still held back.
    ~MaskStream();

    /// Takes the next piece, and returns the output that it settles.
    std::string feed(std::string_view piece);
    /// Ends the text, and returns the rest of the output.
    std::string finish();
    /// Like `feed`, but hands the output to `on_output`, so that memory stays bounded however long
    /// the piece and the replacements are.
    void feed_to(std::string_view piece, const OnOutput& on_output);
    /// Like `finish`, in the way of `feed_to`.
    void finish_to(const OnOutput& on_output);

private:
    std::unique_ptr<detail::MaskState> state_;
};

}  // namespace tsheg
