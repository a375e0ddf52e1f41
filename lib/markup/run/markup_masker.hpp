// Writes a marked-up text with its hits masked. An edit in the passages removes the raw bytes of
// the text that it covers, and leaves the markup between them: the replacement "x" for ཉི་མ turns
// ཉི་<b>མ</b> into x<b></b>.
#pragma once

#include <optional>

#include "filter/run/cover.hpp"
#include "markup/run/cell_writer.hpp"
#include "markup/run/passage_search.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::detail {

class MarkupMasker {
public:
    /// The arguments must outlive the masker.
    MarkupMasker(const Filter& filter, const Mask& mask, Encoding encoding, const Reading& reading);

    /// As `Masker::scan`.
    void scan(const Source& stored, bool last, std::string& out, const OnOutput& on_output);
    /// Forgets what has been written, and returns the first stored byte that is still needed.
    std::size_t release() { return reader_.release(written_); }

private:
    void edit(std::size_t begin, std::size_t end, std::string_view text);
    void write(std::string_view text);
    void copy_to(std::size_t raw);
    void mend_seam();
    void remember(std::string_view text);
    void follow_cells(std::size_t seen);
    bool may_need_quotes();

    PassageSearch search_;
    PassageReader& reader_;
    Passages& passages_;
    Cover cover_;
    CellWriter writer_;
    std::size_t written_ = 0;  // the raw text before this is accounted for in the output
    std::string escaped_;

    // A *seam* is where bytes were removed, so that others meet which stood apart.
    std::optional<Site> seam_;  // if there is one at `written_`
    std::string tail_;          // the end of the output in UTF-8, if the format has seams

    std::optional<bool> may_need_quotes_;
    std::optional<std::size_t> cell_;  // a seen byte of the unquoted cell that is being written
    bool cell_starts_row_ = false;
};

}  // namespace tsheg::detail
