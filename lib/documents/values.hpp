// Small readers and writers of what stands in a document's attributes and cells.
#pragma once

#include <string>
#include <string_view>

#include "markup/formats/xml_lexer.hpp"

namespace tsheg::detail::documents {

/// The value of an attribute with its references decoded, or nothing if the tag lacks it.
std::string value_of(const XmlTag& tag, std::string_view attribute);
/// The whole number that `text` starts with, after any blanks; otherwise `fallback`. At most 2^32.
std::size_t count_in(std::string_view text, std::size_t fallback);
/// A stored number as a person would have typed it: 5550100 for 5.5501E6, and 0.1 for
/// 0.10000000000000001. What is no number stays as it is.
std::string as_typed(std::string_view number);
std::string percent_decoded(std::string_view text);
/// Whether an address leads out of the document, as https://… and mailto:… do.
bool has_scheme(std::string_view address);

struct CellAddress {
    std::size_t row = 0;  // from 1; 0 if there is none
    std::size_t column = 0;
};
/// Reads "B7", or the start of "B7:C9".
CellAddress parse_cell(std::string_view name);
std::string cell_name(CellAddress cell);

/// The start tag that `element` begins with. Its offsets count from there.
XmlTag start_tag_of(std::string_view element);
/// Removes from the start tag of `element` each attribute called `name` after any prefix, and
/// returns their prefixes, each with its colon.
std::vector<std::string> remove_attributes(std::string& element, std::string_view name);
/// `value` is already escaped.
void add_attribute(std::string& element, std::string_view name, std::string_view value);

}  // namespace tsheg::detail::documents
