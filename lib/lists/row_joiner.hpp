// In a plain list every line break ends a line. In a table only CR and LF do.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "lists/complaints.hpp"
#include "lists/limits.hpp"
#include "tables/line.hpp"

namespace tsheg::detail {

/// Joins lines again where a soft line end parted them, since spreadsheets and databases write
/// those in a cell without quoting it. Each becomes an LF in the joined line, and is left out of
/// the count of lines.
class RowJoiner {
public:
    /// The line that `line` completes, if it does. It lasts as long as `line`, and until the next
    /// call.
    std::optional<Line> feed(Line line, const Complaints& complaints) {
        line.number -= soft_breaks_;
        if (!is_open_ && line.end != LineEnd::soft) return line;
        if (!is_open_) {
            first_ = line;
            text_.clear();
        }
        text_ += line.text;
        if (text_.size() > kMaxLineBytes) complaints.fail(first_.number, line_too_long());
        is_open_ = true;
        if (line.end != LineEnd::soft) return finish();
        text_ += '\n';
        ++soft_breaks_;
        return std::nullopt;
    }

    /// The last line, if it has a soft end.
    std::optional<Line> finish() {
        if (!is_open_) return std::nullopt;
        is_open_ = false;
        return Line{.text = text_, .number = first_.number, .after_mark = first_.after_mark};
    }

private:
    Line first_;
    std::string text_;
    std::size_t soft_breaks_ = 0;
    bool is_open_ = false;
};

}  // namespace tsheg::detail
