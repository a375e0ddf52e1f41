#include "lists/workbook.hpp"

#include <algorithm>
#include <utility>

#include "base/message.hpp"
#include "documents/document.hpp"
#include "lists/limits.hpp"
#include "tables/csv.hpp"

namespace tsheg::detail {
namespace {

std::string as_csv(std::span<const std::string> cells) {
    std::string row;
    for (const std::string& cell : cells) {
        if (&cell != cells.data()) row += ',';
        row += needs_quotes(cell, ',') ? '"' + with_doubled_quotes(cell) + '"' : cell;
    }
    return row;
}

}  // namespace

void read_workbook(std::string_view bytes, ListParser& parser, Complaints& complaints) {
    const std::unique_ptr<Document> document =
        Document::open(file_in_memory(bytes, complaints.name()));
    if (!document)
        complaints.fail(0,
                        "this is a ZIP archive, and no .xlsx or .ods workbook. Unpack it first.");
    if (!document->has_sheets()) {
        complaints.fail(0, "this is " + std::string{document->description()} +
                               ", not plain text or a workbook. Save it as plain text in UTF-8, "
                               "with one entry on each line, and use that file.");
    }

    std::optional<std::size_t> sheet;
    std::string sheet_name;
    std::size_t last_number = 0;
    std::size_t text_bytes = 0;
    document->read_rows([&](const SheetRow& row) {
        if (!sheet) {
            sheet = row.sheet;
            sheet_name = row.sheet_name;
        } else if (row.sheet != sheet) {
            complaints.warn_of_whole(
                0, row.sheet_name,
                "is a sheet that holds text too, but only " + quote(sheet_name) +
                    " is read. Move any entries there, or save the sheet as a list of its own.");
            return false;
        }
        const std::string text = as_csv(row.cells);
        if (row.number > kMaxLines) complaints.fail(row.number, too_large(kMaxLines, "rows"));
        text_bytes += text.size();
        if (text_bytes > kMaxListBytes) complaints.fail(row.number, too_many_bytes());
        // A gap tells a title from the header under it.
        if (std::exchange(last_number, row.number) + 1 < row.number)
            parser.feed({.text = {}, .number = row.number - 1}, Encoding::utf8);
        for (std::size_t at = 0; at <= text.size();) {
            const std::size_t end = std::min(text.find('\n', at), text.size());
            parser.feed({std::string_view{text}.substr(at, end - at), row.number}, Encoding::utf8);
            at = end + 1;
        }
        return true;
    });
}

}  // namespace tsheg::detail
