// Keeping users' text plain text, in a terminal, in JSON and in a page.
// Each function takes any bytes, and turns ill-formed UTF-8 into U+FFFD.
#pragma once

#include <string>
#include <string_view>

namespace tsheg::cli {

/// A quick test: if it holds, no function here changes `text`.
bool is_plain(std::string_view text);

/// Appends `text` with each control character as a visible escape, such as \n or \x1b.
void append_terminal_safe(std::string& out, std::string_view text);

/// The same as a new string.
std::string terminal_safe(std::string_view text);

/// Appends `text` as a JSON string, with its quotes.
void append_json(std::string& out, std::string_view text);

/// The same as a new string.
std::string as_json(std::string_view text);

/// Appends `text` as the content of an HTML element.
void append_html(std::string& out, std::string_view text);

}  // namespace tsheg::cli
