#include "engines/trie.hpp"

#include <algorithm>
#include <bit>

namespace tsheg::detail {

// A level at a time. Each node owns a run of `order`: the patterns that pass through it. Sorting
// that run by the next symbol splits it among the children.
Trie::Trie(std::span<const Pattern> patterns) : labels_{0} {
    struct Run {
        std::uint32_t begin, end;
    };
    struct Item {
        std::uint32_t pattern;
        int next;  // the symbol that leads on, or -1 where the pattern ends
    };
    std::vector<Item> order(patterns.size());
    for (std::uint32_t i = 0; i < order.size(); ++i) order[i].pattern = i;
    std::vector<Run> level{{0, static_cast<std::uint32_t>(order.size())}};
    std::vector<Run> next_level;
    for (std::size_t depth = 0; !level.empty(); ++depth) {
        for (auto [begin, end] : level) {
            for (std::uint32_t i = begin; i < end; ++i) {
                const auto symbols = patterns[order[i].pattern].symbols;
                order[i].next = depth < symbols.size() ? symbols[symbols.size() - 1 - depth] : -1;
            }
            std::sort(order.begin() + begin, order.begin() + end,
                      [](Item a, Item b) { return a.next < b.next; });
            patterns_.push_back(order[begin].next < 0 ? order[begin++].pattern : kNone);
            first_children_.push_back(static_cast<Node>(labels_.size()));
            for (std::uint32_t i = begin; i < end; ++i) {
                if (i == begin || order[i].next != order[i - 1].next) {
                    labels_.push_back(static_cast<Symbol>(order[i].next));
                    next_level.push_back({i, i});
                }
                ++next_level.back().end;
            }
        }
        level.swap(next_level);
        next_level.clear();
    }
    first_children_.push_back(size());
    first_children_.shrink_to_fit();
    labels_.shrink_to_fit();
    patterns_.shrink_to_fit();

    std::uint8_t used = 0;
    for (Node node = 1; node < size(); ++node) {
        if (columns_[label(node)] == 0) columns_[label(node)] = ++used;
    }
    row_shift_ = std::bit_width(used);
}

}  // namespace tsheg::detail
