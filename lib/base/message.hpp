// The parts that errors and warnings are made of.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// How many items `quote_all` shows.
inline constexpr std::size_t kMaxQuoted = 12;

/// `text` with control characters and ill-formed bytes as \n, \x1B or \u200E, fit for a terminal or
/// a log.
std::string printable(std::string_view text);
/// The start of `text`, printable and in quotes.
std::string quote(std::string_view text);
std::string quote_all(const std::vector<std::string_view>& items);
/// 4096 as "4,096".
std::string with_commas(std::size_t number);

/// "a, b or c".
template <class Strings = std::vector<std::string_view>>
std::string one_of(const Strings& items, std::string_view last_joint = " or ") {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text.append(i == 0 ? "" : i + 1 < items.size() ? ", " : last_joint).append(items[i]);
    return text;
}

/// Stands for an option in the message of an Error or a Finding, so that each interface can show it
/// in its own names. `"Read it with " + option("markup", "json")` ends in `--markup json` on the
/// command line, and in `markup="json"` in Python. `name` is one of `Settings::names()`. A switch
/// needs no value. A message with such marks in it is a *wording*. To put a place in front of an
/// Error's message, take its `wording()` and not its `what()`.
std::string option(std::string_view name, std::string_view value = {});

/// A wording as the users of an interface read it.
std::string in_names_of(Interface names, std::string_view wording);

/// A finding with this wording. The caller adds its place.
Finding make_finding(FindingKind kind, std::string wording, Advice advice = {});

/// The finding's wording. If it names no option, that is its message.
const std::string& wording_of(const Finding& finding);

/// The finding's wording behind its place, from which an Error can be made.
std::string placed_wording(const Finding& finding);

}  // namespace tsheg::detail
