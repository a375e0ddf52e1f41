// One input as pieces: its encoding and markup, what is odd about it, and where threads can share
// it.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flags/arguments.hpp"
#include "io/input.hpp"
#include "parallel/job.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/splitter.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::cli {

/// Small enough to be in the cache still when it is searched.
constexpr std::size_t piece_size = std::size_t{256} << 10;

/// What one turn of reading gave. The views are into the caller's buffer.
struct Piece {
    std::string_view bytes;
    std::string_view after;  ///< at a cut, the context that follows
    std::size_t end = 0;     ///< the offset in the input just past `bytes`
    bool ends_part = false;
    bool ends_input = false;
    std::vector<Finding> warnings;
    std::shared_ptr<Splitter> splitter;  ///< has the markup's warnings, once `bytes` are searched
};

/// How `texts` say to read the one called `name`.
Reading reading_of(const TextArguments& texts, const std::string& name = {});

class Reader {
public:
    /// Opens the input, or throws an Error. `texts` and `filter` must outlive the reader. Without a
    /// filter, the input is one part.
    Reader(const std::string& path, const TextArguments& texts, const Filter* filter,
           const Needs& needs);

    const Input& input() const { return input_; }
    /// Whether a part may yet end before the input does.
    bool may_cut() const { return !needs_.whole_inputs; }
    /// Reads into `buffer` what has arrived, or throws an Error. It waits only if it has nothing to
    /// give, or cannot yet tell the encoding or the markup.
    Piece next(std::span<char> buffer);
    /// The part that the last piece belongs to.
    const TextPart& part() const { return part_; }

private:
    std::size_t fill(std::span<char> buffer, std::size_t size);
    bool can_learn_from(std::string_view head) const;
    void learn_from(std::string_view head);
    void cut(Piece& piece);

    Input input_;
    const TextArguments& texts_;
    const Filter* filter_;
    Needs needs_;
    std::optional<TextCheck> check_;  // made, like the splitter, once the first piece is read
    std::shared_ptr<Splitter> splitter_;
    bool ended_ = false;
    TextPart part_;
    std::size_t offset_ = 0;  // of the next piece
    Position position_;       // of the next piece
    std::string before_cut_;
    std::string after_cut_;  // read already; the next piece starts with it
};

}  // namespace tsheg::cli
