// Prints the table of `ac_bm2t` by reading it back, so what is shown is what the search uses.
#include "tsheg/skip_table.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/utf8_text.hpp"
#include "decode/spelling.hpp"
#include "engines/skipping/pair_skip.hpp"
#include "engines/skipping/skipping.hpp"
#include "filter/build/plan.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace detail {
namespace {

constexpr unsigned kSymbolValues = 256;

struct Row {
    std::string first;
    std::string second;
    std::size_t skip;
};

std::string label(Symbol symbol) {
    if (symbol == kSpace) return "space";
    if (is_lead(symbol) || is_trail(symbol) || symbol == '\x7F') {
        constexpr std::string_view kHex = "0123456789ABCDEF";
        return {'<', kHex[symbol / 16], kHex[symbol % 16], '>'};
    }
    std::string text;
    append_utf8(text, read_symbols(&symbol));
    return text;
}

std::size_t distance(const PairSkip& table, unsigned first, unsigned second) {
    const std::array pair{static_cast<Symbol>(first), static_cast<Symbol>(second)};
    return table.skip(pair.data());
}

// No pattern holds the symbol 0, so a cell with it is set only where a whole class of cells is.
void add_rows(const PairSkip& table, Symbol first, std::vector<Row>& rows) {
    const bool ends_pattern = distance(table, first, 0) == 0;
    const bool ends_syllable = distance(table, first, tibetan_symbol(kLetterKa)) != 0;
    if (ends_pattern) rows.push_back({label(first), label(kJoint), 0});
    for (unsigned index = 1; index < kSymbolValues; ++index) {
        const auto second = static_cast<Symbol>(index);
        const std::size_t skip = distance(table, first, second);
        const bool in_class = distance(table, 0, second) == 0 ||
                              (ends_pattern && may_follow_unit(second, ends_syllable));
        if (!in_class && skip < table.cap(first, second)) {
            rows.push_back({label(first), label(second), skip});
        }
    }
}

std::vector<Row> rows_of(const PairSkip& table) {
    std::vector<Row> rows;
    for (unsigned index = 1; index < kSymbolValues; ++index) {
        const auto symbol = static_cast<Symbol>(index);
        if (distance(table, 0, symbol) == 0) rows.push_back({"any", label(symbol), 0});
        add_rows(table, symbol, rows);
    }
    std::ranges::stable_sort(rows, {}, &Row::skip);
    rows.push_back({"other", "other", table.cap(kFirstTibetan, kFirstTibetan)});
    rows.push_back({"any", "delimiter", table.cap(kFirstTibetan, kJoint)});
    rows.push_back({"delimiter", "other", table.cap(kJoint, kFirstTibetan)});
    return rows;
}

}  // namespace
}  // namespace detail

std::string skip_table(const Filter& filter) {
    if (filter.engine() != Engine::ac_bm2t) {
        throw Error("the engine " + std::string{name(filter.engine())} +
                    " has no two-component skip table. Choose the engine ac_bm2t.");
    }
    const detail::Searcher* searcher = detail::Plan::of(filter).listed.searcher();
    if (searcher == nullptr) {
        throw Error(
            "no entry of the list can match, so there is no skip table. Add an entry that is more "
            "than tshegs, shads and spaces.");
    }
    const auto& engine = dynamic_cast<const detail::Skipping<detail::PairSkip>&>(*searcher);
    std::string text = "i\tj\tskip\n";
    for (const detail::Row& row : detail::rows_of(engine.rule())) {
        text += row.first + '\t' + row.second + '\t' + std::to_string(row.skip) + '\n';
    }
    return text;
}

}  // namespace tsheg
