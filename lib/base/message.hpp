// The parts that errors and warnings are made of.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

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

}  // namespace tsheg::detail
