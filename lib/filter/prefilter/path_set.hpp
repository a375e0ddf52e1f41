// A Bloom filter of *paths*. A path is the hash of a pattern's first few tokens, which
// engines/syllable/token.hpp defines. Each sets three bits of one word, so a test is one load.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engines/searcher.hpp"

namespace tsheg::detail {

class PathSet {
public:
    /// A copy of the set's address and size, which a loop can keep in registers.
    struct View {
        std::span<const std::uint64_t> words;

        std::size_t word_of(std::uint64_t path) const { return (path >> 32) * words.size() >> 32; }

        /// 1 if the path may be in the set, else 0.
        unsigned holds(std::uint64_t path) const {
            const std::uint64_t word = words[word_of(path)];
            return word >> path % 64 & word >> path / 64 % 64 & word >> path / 4096 % 64 & 1;
        }
    };

    PathSet() = default;

    explicit PathSet(std::span<const std::uint64_t> paths) : words_(paths.size() / 2 + 8) {
        for (const std::uint64_t path : paths) {
            for (const std::uint64_t bit : {path, path / 64, path / 4096})
                words_[view().word_of(path)] |= std::uint64_t{1} << bit % 64;
        }
    }

    View view() const { return {words_}; }
    std::size_t memory() const { return memory_of(words_); }

private:
    std::vector<std::uint64_t> words_;
};

}  // namespace tsheg::detail
