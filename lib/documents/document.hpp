// Word, Excel, PowerPoint, OpenDocument and EPUB files: ZIP archives whose members, called *parts*,
// are mostly XML. docs/documents.md says what is read and what is masked.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "packed/stored_file.hpp"
#include "tsheg/diagnosis.hpp"
#include "tsheg/markup.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

/// A match in a document. The views last until the callback returns.
struct DocumentMatch {
    Match match;  // its offsets count the unpacked bytes of `part`
    Seen seen;
    std::string_view part;   // "word/document.xml"
    std::string_view place;  // "paragraph 12", "Prices!B7", "slide 3", "title"; may be empty
};

/// A row of a sheet that has some text.
struct SheetRow {
    std::size_t sheet;  // from 0, in the order of the tabs
    std::string_view sheet_name;
    std::size_t number;                  // from 1, as the spreadsheet shows it
    std::span<const std::string> cells;  // from column A to the last that has text
};

/// Each call throws an Error if the file is corrupt or past a limit.
class Document {
public:
    /// Each returns false to stop.
    using OnDocumentMatch = std::function<bool(const DocumentMatch&)>;
    using OnRow = std::function<bool(const SheetRow&)>;
    /// A finding's `place` is the part's name. Its message does not name the file.
    using OnPartFinding = std::function<void(const Finding&)>;

    /// Null if `file`, which `starts_as_zip`, is no document. A file that is named like a document
    /// is an Error instead if it is corrupt, or if this build cannot read ZIP archives.
    static std::unique_ptr<Document> open(StoredFile file);

    virtual ~Document() = default;

    /// What it is, for messages: "a Word document".
    virtual std::string_view description() const = 0;
    /// Whether it is an .xlsx or .ods workbook.
    virtual bool has_sheets() const = 0;

    /// Reports the matches part by part, with up to `context` bytes on either side. An encrypted
    /// document has none, and gets the finding `not_plain_text`.
    virtual void find(const Filter& filter, std::size_t context, const OnDocumentMatch& on_match,
                      const OnPartFinding& on_finding) = 0;
    /// Writes the masked file from front to back, and returns whether it differs from the original.
    /// Throws an Error, before any output, if the document is encrypted.
    virtual bool mask(const Filter& filter, const Mask& mask, const OnOutput& on_output,
                      const OnPartFinding& on_finding) = 0;
    /// Hands over the rows of all sheets, in order, with numbers as they were typed: 5550100.
    /// Throws an Error if the document is encrypted, or a row has over 4 MiB of text.
    virtual void read_rows(const OnRow& on_row) = 0;
};

}  // namespace tsheg::detail
