#include "markup/formats/cell_editor.hpp"

#include "tables/csv.hpp"

namespace tsheg::detail {
namespace {

// A cell that passes either limit is held no longer. It gains quotes if a mask may need them.
constexpr std::size_t kMaxHeldCellBytes = std::size_t{1} << 20;
constexpr std::size_t kMaxHeldMaskBytes = std::size_t{8} << 20;

constexpr bool starts_formula(char c) { return c == '=' || c == '+' || c == '-' || c == '@'; }

}  // namespace

void CellEditor::add(const Source& raw, const Edit& edit, const OnEdit& on_edit) {
    pass(raw, edit.begin, false, on_edit);
    if (cell_ == Cell::none && edit.site == Site::unquoted && holds_cells())
        open_cell(raw, edit.begin);
    const bool follows_nothing = std::exchange(emptied_, {}).has_value();
    const bool is_risky = edit.text.empty() || starts_formula(edit.text[0]);
    if (is_risky && (follows_nothing || starts_cell(raw, edit))) {
        if (edit.text.empty()) {
            emptied_ = edit;
        } else {
            put(raw, {edit.begin, edit.begin, "'", edit.site}, on_edit);
        }
    }
    put(raw, edit, on_edit);
}

std::size_t CellEditor::settle(const Source& raw, std::size_t offset, bool last,
                               const OnEdit& on_edit) {
    pass(raw, offset, last, on_edit);
    if (last) emptied_.reset();
    if (!last && cell_ == Cell::none) {
        const Run* const run = cells_.run_before_raw(offset);
        if (run != nullptr && run->site == Site::unquoted &&
            run->raw_end(run->seen_end()) >= offset && holds_cells())
            open_cell(raw, offset);
    }
    return cell_ == Cell::held ? std::min(begin_, offset) : offset;
}

bool CellEditor::starts_cell(const Source& raw, const Edit& edit) const {
    if (edit.site == Site::text) return false;
    std::string_view before = raw.between(raw.first, edit.begin);
    if (edit.site == Site::quoted) {
        if (!before.ends_with('"')) return false;
        before.remove_suffix(1);
    }
    return before.empty() || before == kUtf8Mark || is_cell_edge(before.back());
}

bool CellEditor::may_need_quotes() {
    if (!may_need_quotes_) {
        may_need_quotes_ = may_write_.any([this](std::string_view text) {
            return text.empty() || needs_quotes(text, separator_);
        });
    }
    return *may_need_quotes_;
}

// Moves over the bytes before `offset`, which no later edit changes.
void CellEditor::pass(const Source& raw, std::size_t offset, bool last, const OnEdit& on_edit) {
    if (emptied_ && emptied_->end < offset) {
        const auto [begin, end, text, site] = *emptied_;
        emptied_.reset();
        const char first = raw.between(end, offset)[0];
        if (starts_formula(first) && first != separator_) put(raw, {end, end, "'", site}, on_edit);
    }
    if (cell_ == Cell::none || offset < passed_) return;
    const std::string_view bytes = raw.between(passed_, offset);
    passed_ +=
        std::ranges::find_if(bytes, [this](char c) { return is_cell_edge(c); }) - bytes.begin();
    if (cell_ == Cell::held &&
        (passed_ - begin_ > kMaxHeldCellBytes || held_bytes_ > kMaxHeldMaskBytes))
        choose(raw, first_byte(raw, passed_) == '"' || may_need_quotes(), on_edit);
    if (cell_ == Cell::quoted) double_quotes_to(raw, passed_, on_edit);
    if (passed_ < offset || last) close_cell(raw, passed_, on_edit);
}

void CellEditor::put(const Source& raw, const Edit& edit, const OnEdit& on_edit) {
    if (cell_ == Cell::held && needs_quotes(edit.text, separator_)) choose(raw, true, on_edit);
    if (cell_ == Cell::held) {
        held_.push_back({edit.begin, edit.end, std::string{edit.text}});
        held_bytes_ += edit.text.size();
    } else if (cell_ == Cell::quoted) {
        double_quotes_to(raw, edit.begin, on_edit);
        doubled_ = edit.end;
        on_edit(edit.begin, edit.end, with_doubled_quotes(edit.text));
    } else if (edit.site == Site::quoted && edit.text.find('"') != std::string_view::npos) {
        on_edit(edit.begin, edit.end, with_doubled_quotes(edit.text));
    } else if (edit.site == Site::text) {
        // Past the closing quote of a broken cell nothing can be quoted.
        std::string text{edit.text};
        std::ranges::replace_if(
            text, [this](char c) { return c == '"' || is_cell_edge(c); }, ' ');
        on_edit(edit.begin, edit.end, text);
    } else {
        on_edit(edit.begin, edit.end, edit.text);
    }
}

void CellEditor::open_cell(const Source& raw, std::size_t inside) {
    std::string_view before = raw.between(raw.first, inside);
    while (!before.empty() && before != kUtf8Mark && !is_cell_edge(before.back()))
        before.remove_suffix(1);
    cell_ = Cell::held;
    doubled_ = begin_ = raw.first + before.size();
    passed_ = inside;
    held_bytes_ = 0;
}

void CellEditor::close_cell(const Source& raw, std::size_t end, const OnEdit& on_edit) {
    if (cell_ == Cell::held) {
        // With its first word gone, `ཆུ"a` would start with a quote, and a row's only cell would
        // leave no row.
        const std::optional<char> first = first_byte(raw, end);
        const bool fills_row = !raw.between(raw.first, begin_).ends_with(separator_) &&
                               !raw.between(end, raw.end()).starts_with(separator_);
        choose(raw, !held_.empty() && (first ? *first == '"' : fills_row), on_edit);
    }
    if (cell_ == Cell::quoted) {
        double_quotes_to(raw, end, on_edit);
        on_edit(end, end, "\"");
    }
    cell_ = Cell::none;
}

// The first byte of the held cell once it is edited, if it has any before `end`.
std::optional<char> CellEditor::first_byte(const Source& raw, std::size_t end) const {
    std::size_t at = begin_;
    for (const HeldEdit& edit : held_) {
        if (edit.begin > at) break;
        if (!edit.text.empty()) return edit.text[0];
        at = edit.end;
    }
    return at < end ? std::optional{raw.between(at, end)[0]} : std::nullopt;
}

void CellEditor::choose(const Source& raw, bool quoted, const OnEdit& on_edit) {
    cell_ = quoted ? Cell::quoted : Cell::bare;
    if (quoted) on_edit(begin_, begin_, "\"");
    // None of the held edits has a quote.
    for (const HeldEdit& edit : held_) {
        if (quoted) double_quotes_to(raw, edit.begin, on_edit);
        doubled_ = edit.end;
        on_edit(edit.begin, edit.end, edit.text);
    }
    held_.clear();
}

void CellEditor::double_quotes_to(const Source& raw, std::size_t offset, const OnEdit& on_edit) {
    while (doubled_ < offset) {
        const std::size_t quote = raw.between(doubled_, offset).find('"');
        if (quote == std::string_view::npos) break;
        doubled_ += quote + 1;
        on_edit(doubled_ - 1, doubled_, "\"\"");
    }
    doubled_ = std::max(doubled_, offset);
}

}  // namespace tsheg::detail
