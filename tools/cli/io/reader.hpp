// One input as pieces: its encoding, what is odd about it, and where threads can share it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/input.hpp"
#include "parallel/job.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::cli {

/// Small enough to be in the cache still when it is searched.
constexpr std::size_t piece_size = std::size_t{256} << 10;

/// What one turn of reading gave. The views are into the caller's buffer.
struct Piece {
    std::string_view bytes;
    std::string_view after;  ///< at a cut, the margin that follows
    bool ends_part = false;
    bool ends_input = false;
    std::vector<std::string> warnings;
    std::string fault;  ///< why the input ended early, if it did
};

class Reader {
public:
    struct Settings {
        std::optional<Encoding> encoding;  ///< none to guess
        bool cut;                          ///< whether to make several parts of a long input
        bool positions;                    ///< whether to work out where each part starts
    };

    /// Opens the input, or throws an Error. `filter` must outlive the reader.
    Reader(const std::string& path, const Filter& filter, const Settings& settings);

    const Input& input() const { return input_; }
    /// Whether a part may yet end before the input does.
    bool may_cut() const { return settings_.cut; }
    /// Reads into `buffer` what has arrived. It waits only if it has nothing to give.
    Piece next(std::span<char> buffer);
    /// The part that the last piece belongs to.
    const Part& part() const { return part_; }

private:
    std::size_t fill(std::span<char> buffer, std::size_t size);
    void learn_encoding(std::string_view head);
    void cut(Piece& piece);

    Input input_;
    const Filter& filter_;
    Settings settings_;
    std::optional<TextCheck> check_;  // made once the encoding is known
    bool ended_ = false;
    Part part_;
    std::size_t offset_ = 0;  // of the next piece
    Position position_;       // of the next piece
    std::string before_cut_;
    std::string after_cut_;  // read already; the next piece starts with it
};

}  // namespace tsheg::cli
