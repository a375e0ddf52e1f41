// What can be done with a document that is not encrypted. document.hpp describes each.
#pragma once

#include "documents/document.hpp"
#include "documents/package.hpp"

namespace tsheg::detail::documents {

void find_in_package(const Package& package, const Filter& filter, std::size_t context,
                     const Document::OnDocumentMatch& on_match,
                     const Document::OnPartFinding& on_finding);
/// Writes nothing, and returns false, if nothing would change.
bool mask_package(const Package& package, const Filter& filter, const Mask& mask,
                  const OnOutput& on_output, const Document::OnPartFinding& on_finding);
void read_package_rows(const Package& package, const Document::OnRow& on_row);

/// Gives the text of a part to `sink`, or warns that it is not read.
void read_part(const Package& package, const Part& part, TextSink& sink,
               const OnPartWarning& on_warning);
/// "Prices!B7", "header, paragraph 2" or the like.
std::string describe_place(const Part& part, const Place& place);
Finding part_finding(const Package& package, std::string_view part, std::string wording,
                     FindingKind kind = FindingKind::unread_part);

}  // namespace tsheg::detail::documents
