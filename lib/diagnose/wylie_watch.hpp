// Notices that a text is in Wylie transliteration.
//
// Many short English words are Wylie syllables too ("the", "man", "sang"), and English quotes Wylie
// terms. So the text is judged in blocks of some fifty words: most words of a block must be
// syllables, and many of those must be ones that English lacks, such as "bkra" and "'gro".
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::detail {

class WylieWatch {
public:
    /// Whether it has seen all that it looks at: the first 8 KiB, or up to a block in Wylie.
    bool is_done() const { return blocks_ == kMaxBlocks; }

    /// Takes the next piece of UTF-8. Returns the first block that is in Wylie, from its first
    /// telling word on, once.
    std::optional<std::string> feed(std::string_view piece);
    /// Judges a text that is shorter than a block.
    std::optional<std::string> finish();

private:
    static constexpr std::size_t kBlockBytes = 256;
    static constexpr std::size_t kMaxBlocks = 32;

    std::optional<std::string> judge_block();

    std::string block_;
    std::size_t blocks_ = 0;  // judged so far
};

}  // namespace tsheg::detail
