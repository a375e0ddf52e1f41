// What the streams of plain and of marked-up text have in common.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "filter/run/scanner.hpp"
#include "tsheg/error.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

/// A text is searched this many bytes at a time, so that its copies stay in the cache.
inline constexpr std::size_t kSliceBytes = 32768;

/// Joins each piece to the bytes that are still needed. A piece is copied only until none of the
/// bytes before it are needed, which is usually after one slice. The rest is read where it lies.
class Backlog {
public:
    /// What is read where it lies comes in slices of `slice_bytes`.
    explicit Backlog(std::size_t slice_bytes = kSliceBytes) : slice_bytes_(slice_bytes) {}

    /// Calls `scan(source, last)` for each slice of `piece`. It returns the offset of the first
    /// byte that it needs again. Once it has thrown, or the text has ended, every call throws an
    /// Error.
    template <class Scan>
    void feed(std::string_view piece, bool last, Scan scan) {
        if (over_) throw Error("the stream is finished. Start another for the next text.");
        over_ = true;
        const std::size_t start = first_ + bytes_.size();  // the offset of `piece`
        std::size_t needed = first_;
        std::size_t fed = 0;
        bool joins = true;
        do {
            // The first slice is always copied, so a callback may overwrite a short piece.
            joins = fed == 0 || needed < start;
            const std::string_view slice = piece.substr(fed, joins ? kSliceBytes : slice_bytes_);
            fed += slice.size();
            if (joins) bytes_ += slice;
            needed = scan(joins ? Source{bytes_, first_} : Source{piece.substr(0, fed), start},
                          last && fed == piece.size());
        } while (fed < piece.size());
        if (!joins) {
            bytes_ = piece.substr(needed - start);
            first_ = needed;
        } else if (needed - first_ > bytes_.size() / 2) {
            // Waiting until half is spent keeps the copying linear with tiny pieces.
            bytes_.erase(0, needed - first_);
            first_ = needed;
        }
        over_ = last;
    }

private:
    std::size_t slice_bytes_;
    std::string bytes_;
    std::size_t first_ = 0;
    bool over_ = false;
};

/// The state of a FindStream.
class FindState {
public:
    virtual ~FindState() = default;

    void feed(std::string_view piece, bool last, const OnMatch& on_match);
    std::size_t settled() const { return stopped_ ? fed_ : settled_; }
    Seen seen();
    std::string_view folio();

protected:
    explicit FindState(std::size_t slice_bytes = kSliceBytes) : backlog_(slice_bytes) {}

    struct Progress {
        bool going;  // false once the callback has stopped the search
        std::size_t settled;
        std::size_t needed;  // the first byte that the next source must hold
    };

    /// Reads on to the end of `source`, and hands each match to `report`.
    virtual Progress scan(const Source& source, bool last) = 0;
    /// The match that is being reported.
    virtual Seen see(const Source& source, const Match& match) = 0;
    /// The folio mark that it stands under.
    virtual std::string_view cite() { return {}; }

    bool report(const Match& match) {
        match_ = &match;
        return (*on_match_)(match);
    }

private:
    Backlog backlog_;
    Source source_;
    const OnMatch* on_match_ = nullptr;
    const Match* match_ = nullptr;  // null outside `feed`
    std::size_t fed_ = 0;
    std::size_t settled_ = 0;
    bool stopped_ = false;
};

/// The state of a MaskStream.
class MaskState {
public:
    virtual ~MaskState() = default;

    /// Returns the output, or hands it to `on_output` if there is one.
    std::string feed(std::string_view piece, bool last, const OnOutput& on_output);

protected:
    /// As `Masker::scan`. Returns the first byte that the next source must hold.
    virtual std::size_t scan(const Source& source, bool last, std::string& out,
                             const OnOutput& on_output) = 0;

private:
    Backlog backlog_;
    std::string spare_;  // the buffer of the last call with an `on_output`
};

std::unique_ptr<FindState> plain_find_state(const Filter& filter, Encoding encoding);
std::unique_ptr<MaskState> plain_mask_state(const Filter& filter, const Mask& mask,
                                            Encoding encoding);

}  // namespace tsheg::detail
