// Folds a list's entries into what may stand for them in a text.
#pragma once

#include <vector>

#include "engines/searcher.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// An entry, or its stem if it ends in a bare འ that a particle can replace.
struct Draft {
    std::array<std::uint64_t, 2> lead;  // the first 16 symbols, the first highest, to sort by
    std::uint32_t start;
    std::uint32_t size;
    std::uint32_t entry;
    Endings endings;
};

class Drafts {
public:
    /// An entry that can never hit gives no draft.
    Drafts(const WordList& words, const Options& options, const Kernel& kernel);

    /// By symbols, then whole entries before stems, then by place in the list.
    const std::vector<Draft>& sorted() const { return drafts_; }

    Pattern pattern(const Draft& draft) const {
        return {{&symbols_[draft.start], draft.size}, &edges_[draft.start], draft.endings};
    }

private:
    void add(const Planes& planes, std::size_t from, std::size_t to, std::size_t entry,
             Endings endings);
    void sort();
    void lay_out_in_order();

    std::vector<Draft> drafts_;
    std::vector<Symbol> symbols_;
    std::vector<std::uint8_t> edges_;
};

/// Throws an Error if a filter of `bytes` is more than the options allow.
void check_memory(std::size_t bytes, const Options& options);

}  // namespace tsheg::detail
