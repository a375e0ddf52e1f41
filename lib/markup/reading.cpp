// The names of the markups, and which readings make sense.
#include <array>

#include "base/message.hpp"
#include "markup/formats/tokenizer.hpp"
#include "markup/guess.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

constexpr std::array<std::string_view, 10> kMarkupNames{
    "none", "auto", "json", "csv", "tsv", "html", "xml", "folio", "jsonl", "markdown"};
static_assert(kMarkupNames.size() == static_cast<std::size_t>(Markup::markdown) + 1);

}  // namespace

Markup parse_markup(std::string_view name) {
    for (std::size_t i = 0; i < kMarkupNames.size(); ++i) {
        if (kMarkupNames[i] == name) return static_cast<Markup>(i);
    }
    throw Error("markup cannot be " + detail::quote(name) + ". Choose " +
                detail::one_of({kMarkupNames.begin(), kMarkupNames.end()}) + ".");
}

std::string_view name(Markup markup) {
    const auto index = static_cast<std::size_t>(markup);
    if (index >= kMarkupNames.size())
        throw Error("no markup has the number " + std::to_string(index));
    return kMarkupNames[index];
}

void check_reading(const Reading& reading) {
    using namespace detail;
    const std::string_view outer = name(reading.markup);
    const std::string_view inner = name(reading.inner);
    const bool is_known = reading.markup != Markup::automatic;
    if (is_known && !reading.fields.empty() && !has_fields(reading.markup)) {
        throw Error("the markup " + std::string{outer} + " has no fields. Use " + option("field") +
                    " only with json, jsonl, csv, tsv or auto.");
    }
    const bool may_hold_markup =
        !is_known || holds_data(reading.markup) || reading.markup == Markup::html;
    if (reading.inner == Markup::automatic || (reading.inner != Markup::none && !may_hold_markup)) {
        throw Error("the markups " + std::string{outer} + "+" + std::string{inner} +
                    " make no pair. The first must be json, jsonl, csv, tsv, xml, html or auto, "
                    "and the second cannot be auto.");
    }
    if (given_separator(reading) && is_known && !is_table(reading.markup) &&
        !is_table(reading.inner)) {
        throw Error("the markup " + std::string{outer} + " has no cells. Use " +
                    option("separator") + " only with csv, tsv or auto.");
    }
}

std::optional<char> detail::given_separator(const Reading& reading) {
    const std::string& given = reading.separator;
    if (given.empty()) return std::nullopt;
    if (given == "tab" || given == "\\t") return '\t';
    const char c = given[0];
    if (given.size() == 1 && c != 0 && c != '"' && !is_line_end(c) && !is_beyond_ascii(c) &&
        !is_ascii_alnum(c))
        return c;
    throw Error("a table's cells cannot be separated by " + quote(given) + ". Give " +
                option("separator") + " one ASCII sign other than a quote, or the word tab.");
}

// Under auto+html, the files that turn out to be HTML or plain text are read once.
Markup detail::inner_markup(const Reading& reading, Markup outer) {
    return reading.markup != Markup::automatic || holds_data(outer) ? reading.inner : Markup::none;
}

}  // namespace tsheg
