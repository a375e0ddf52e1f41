// The names of the markups, and which readings make sense.
#include <array>

#include "base/message.hpp"
#include "markup/guess.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace {

constexpr std::array<std::string_view, 10> kMarkupNames{
    "none", "auto", "json", "csv", "tsv", "html", "xml", "folio", "jsonl", "markdown"};
static_assert(kMarkupNames.size() == static_cast<std::size_t>(Markup::markdown) + 1);

}  // namespace

Markup parse_markup(std::string_view name) {
    std::string valid;
    for (std::size_t i = 0; i < kMarkupNames.size(); ++i) {
        if (kMarkupNames[i] == name) return static_cast<Markup>(i);
        valid.append(i == 0                        ? ""
                     : i + 1 < kMarkupNames.size() ? ", "
                                                   : " or ")
            .append(kMarkupNames[i]);
    }
    throw Error("markup cannot be " + detail::quote(name) + ". Choose " + valid + ".");
}

std::string_view name(Markup markup) {
    const auto index = static_cast<std::size_t>(markup);
    if (index >= kMarkupNames.size())
        throw Error("no markup has the number " + std::to_string(index));
    return kMarkupNames[index];
}

void check_reading(const Reading& reading) {
    const std::string_view markup = name(reading.markup);
    if (reading.fields.empty() || reading.markup == Markup::automatic ||
        detail::has_fields(reading.markup))
        return;
    throw Error("the markup " + std::string{markup} +
                " has no fields. Use --field with --markup json, csv, tsv or auto.");
}

}  // namespace tsheg
