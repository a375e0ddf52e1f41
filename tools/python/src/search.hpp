// The library's calls on a Python text, with offsets as Python's indices. None needs the GIL.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/text.hpp"

namespace tsheg::python {

bool contains(const Filter& filter, const Text& text);

std::size_t count(const Filter& filter, const Text& text);

std::vector<Match> find(const Filter& filter, const Text& text);

/// The masked text as UTF-8, or nothing if it is known to be the text itself.
std::optional<std::string> mask(const Filter& filter, const Text& text, const Mask& style);

std::vector<Span> syllables(const Text& text);

}  // namespace tsheg::python
