// Reads one part of a document as a stream, and hands its text or its tags on.
#pragma once

#include <functional>

#include "documents/dialect.hpp"
#include "packed/zip.hpp"

namespace tsheg::detail::documents {

/// Takes a warning about the part that is being read.
using OnPartWarning = std::function<void(std::string wording)>;

struct PartSource {
    ZipReader& archive;
    const ZipMember& member;
    std::string_view file_name;
    OnPartWarning on_warning = {};
};

/// Gives the text of an XML part to `sink`, which is the dialect's, until that is done.
void read_xml_part(const PartSource& source, Dialect& dialect, TextSink& sink);
/// Gives all of a part that is no XML to `sink`, as one passage.
void read_plain_part(const PartSource& source, Use use, TextSink& sink);
/// Hands over each start tag, until `on_tag` returns false.
void read_tags(const PartSource& source, const std::function<bool(const XmlTag&)>& on_tag);
/// The first bytes of a part in UTF-8, after any byte-order mark and blanks.
std::string start_of_part(const PartSource& source);

}  // namespace tsheg::detail::documents
