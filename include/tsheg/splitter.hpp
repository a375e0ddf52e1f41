// Sharing one text among threads, with the results and warnings that one stream would give.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/export.h"
#include "tsheg/markup.hpp"

namespace tsheg {

/// Cuts a text into *parts*, each for a stream of its own. The thread that reads calls `next_part`,
/// then `pass` with that part's bytes, and so on. `warnings` may be called beside those.
class TSHEG_API Splitter {
public:
    /// Starts a text. With `whole_records` no record is cut, as a RecordStream needs. `head` is the
    /// text's start, as `guess_markup` takes it, and serves only `Markup::automatic`.
    Splitter(const Filter& filter, Encoding encoding, const Reading& reading,
             bool whole_records = false, std::string_view head = {});
    /// Takes over the other splitter, which may then only be assigned to or destroyed.
    Splitter(Splitter&& other) noexcept;
    /// Takes over the other splitter, which may then only be assigned to or destroyed.
    Splitter& operator=(Splitter&& other) noexcept;
    /// The parts' streams may outlive it.
    ~Splitter();

    /// Whether `next_cut` can ever succeed: for plain text and JSON, in UTF-8.
    bool may_cut() const;
    /// An offset at or after `from` where `piece`, any stretch of the text, can be cut. It is
    /// `std::string_view::npos` if none is found.
    std::size_t next_cut(std::string_view piece, std::size_t from) const;
    /// Moves over the text's next bytes, so that later parts know their lines.
    void pass(std::string_view bytes);
    /// The Reading for a stream that starts after the bytes passed, never `Markup::automatic`. Its
    /// offsets count from there, its context ends at the cuts, and its warnings go to `warnings`.
    Reading next_part() const;
    /// The warnings not yet given, once the streams have been fed the first `searched` bytes of the
    /// text. `ended` says that all of them are finished.
    std::vector<std::string> warnings(std::size_t searched, bool ended);
    /// The same warnings as findings. Each is given once, by whichever of the two is called first.
    std::vector<Finding> findings(std::size_t searched, bool ended);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace tsheg
