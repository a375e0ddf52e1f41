// One input as pieces: what kind of file it is, its encoding and markup, what is odd about it, and
// where threads can share it.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/job.hpp"
#include "input/supply.hpp"
#include "tsheg/splitter.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::detail {

/// Small enough to be in the cache still when it is searched.
constexpr std::size_t kPieceBytes = std::size_t{256} << 10;

/// What one turn of reading gave. The views are into the caller's buffer.
struct Piece {
    std::string_view bytes;
    std::string_view after;    ///< at a cut, the context that follows
    std::size_t end = 0;       ///< the offset in the text just past `bytes`
    std::size_t consumed = 0;  ///< how much more of the file has been read
    bool ends_part = false;
    bool ends_input = false;
    std::vector<Finding> findings;
    std::shared_ptr<Splitter> splitter;  ///< has the markup's findings, once `bytes` are searched
    std::unique_ptr<Document> document;  ///< if there is one, it is all of the input
};

class Reader {
public:
    /// `input` and `options` must outlive the reader, which fills in what `input` is.
    Reader(std::shared_ptr<Supply> supply, Input& input, const InputOptions& options,
           const Needs& needs);

    /// Whether a part may yet end before the input does.
    bool may_cut() const { return !needs_.whole_inputs; }
    /// Reads into `buffer` what has arrived, or throws an Error. It waits only if it has nothing to
    /// give, or cannot yet tell what the input is. If the supply cannot wait, there is no piece.
    std::optional<Piece> next(std::span<char> buffer);
    /// The part that the last piece belongs to.
    const TextPart& part() const { return part_; }

private:
    std::size_t fill(std::span<char> buffer, std::size_t size);
    bool can_learn_from(std::string_view head) const;
    bool start_unwrapping(std::string_view head);
    std::optional<Piece> read_archive(std::span<char> buffer);
    Piece read_text(std::string_view bytes, std::size_t checked);
    void watch_for_hit(std::string_view bytes);
    void start_check(std::string_view head);
    void start_parts(std::string_view head, const std::vector<Finding>& findings);
    void refuse_split_json(std::string_view head) const;
    void cut(Piece& piece);

    std::shared_ptr<Supply> supply_;
    Input& input_;
    const InputOptions& options_;
    Needs needs_;
    bool may_be_document_;
    std::optional<StoredFile> archive_;  // a ZIP archive that is yet to be opened,
    std::optional<StoredCopy> copy_;     // or is still arriving
    std::optional<TextCheck> check_;     // made, like the splitter, once the first piece is read
    std::shared_ptr<Splitter> splitter_;
    std::optional<FindStream> first_hit_;
    bool has_ended_ = false;
    std::exception_ptr fault_;  // waits until the bytes in front of it have been searched
    TextPart part_;
    std::size_t offset_ = 0;    // of the next piece
    Position position_;         // of the next piece
    std::size_t consumed_ = 0;  // what `Piece::consumed` has told of
    std::string before_cut_;
    std::string carried_;  // read already: a head that is too short, or what follows a cut
};

}  // namespace tsheg::detail
