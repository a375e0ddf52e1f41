// Folds a list's entries into what may stand for them in a text.
#pragma once

#include <vector>

#include "engines/searcher.hpp"
#include "filter/build/sublist.hpp"

namespace tsheg::detail {

/// A *form* of an entry: the whole of it or, if it ends in a bare འ that a particle can replace,
/// its stem. དགའ has the forms དགའ and དག.
struct FoldedForm {
    std::array<std::uint64_t, 2> lead;  // the first 16 symbols, the first highest, to sort by
    std::uint32_t start;                // of its symbols, among all those of the list
    std::uint32_t size;
    std::uint32_t entry;
    Endings endings;
};

class FoldedList {
public:
    /// The forms that belong to a sublist. An entry that can never hit gives none. Unless
    /// `stands_for` is empty, it gives the entry under which each one's hits are reported.
    FoldedList(const WordList& words, const Options& options, const Kernel& kernel,
               const Sublist& sublist, std::span<const std::uint32_t> stands_for);

    /// By symbols, then by place in the list.
    const std::vector<FoldedForm>& sorted() const { return forms_; }

    Pattern pattern(const FoldedForm& item) const {
        return {{&symbols_[item.start], item.size}, &edges_[item.start], item.endings};
    }

private:
    void add(const Planes& planes, std::size_t from, std::size_t to, std::size_t entry,
             Endings endings);
    void sort();
    void lay_out_in_order();

    std::vector<FoldedForm> forms_;
    std::vector<Symbol> symbols_;
    std::vector<std::uint8_t> edges_;
};

/// Throws an Error if a filter of `bytes` is more than the options allow.
void check_memory(std::size_t bytes, const Options& options);

}  // namespace tsheg::detail
