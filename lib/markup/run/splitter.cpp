#include "tsheg/splitter.hpp"

#include <algorithm>
#include <functional>

#include "markup/guess.hpp"
#include "markup/read/notes.hpp"

namespace tsheg {
namespace {

constexpr std::size_t kNoCut = std::string_view::npos;

// json.cpp says why all is as at a text's start between "}⏎" and "{".
bool starts_json_record(std::string_view piece, std::size_t line) {
    std::string_view before = piece.substr(0, line - 1);
    if (before.ends_with('\r')) before.remove_suffix(1);
    return (before.ends_with('}') || before.ends_with(']')) &&
           (piece[line] == '{' || piece[line] == '[');
}

// The first offset after `from` where a line of `piece` starts that `fits`.
template <class Fits>
std::size_t next_line(std::string_view piece, std::size_t from, Fits fits) {
    for (std::size_t at = piece.find('\n', from); at != kNoCut && at + 1 < piece.size();
         at = piece.find('\n', at + 1)) {
        if (fits(piece, at + 1)) return at + 1;
    }
    return kNoCut;
}

// Filter::next_cut trusts only what follows a first gap, so it must start a syllable or two back.
bool no_match_spans(const Filter& filter, std::string_view piece, std::size_t line) {
    constexpr std::size_t kReach = 96;
    piece = piece.substr(0, line + kReach);
    for (std::size_t back = 6; back <= std::min(line, kReach); back += 6) {
        const std::size_t cut = filter.next_cut(piece, line - back);
        if (cut <= line) return cut == line;
    }
    return false;
}

}  // namespace

struct Splitter::State {
    Filter filter;
    Reading reading;
    bool may_cut;
    bool whole_records;
    detail::PartOfText next;
    std::vector<Finding> first_warnings;
    bool has_passed_record = false;  // of JSON, with another after it
};

Splitter::Splitter(const Filter& filter, Encoding encoding, const Reading& reading,
                   bool whole_records, std::string_view head)
    : state_(std::make_unique<State>(State{filter, reading, false, whole_records, {}, {}})) {
    check_reading(reading);
    Markup& markup = state_->reading.markup;
    if (markup == Markup::automatic) markup = guess_markup(head, reading.name, encoding);
    state_->reading.inner = detail::inner_markup(reading, markup);
    if (!detail::is_table(markup) && !detail::is_table(state_->reading.inner))
        state_->reading.separator.clear();
    if (auto unused = detail::unused_fields(reading, markup)) {
        state_->first_warnings.push_back(std::move(*unused));
        state_->reading.fields.clear();
    }
    state_->may_cut = encoding == Encoding::utf8 &&
                      (detail::is_json(markup) || detail::is_plain(state_->reading));
    state_->next.notes = std::make_shared<detail::SharedNotes>();
    if (detail::is_json(markup)) state_->next.notes->tally.has_field.resize(reading.fields.size());
}

Splitter::Splitter(Splitter&& other) noexcept = default;
Splitter& Splitter::operator=(Splitter&& other) noexcept = default;
Splitter::~Splitter() = default;

bool Splitter::may_cut() const { return state_->may_cut; }

std::size_t Splitter::next_cut(std::string_view piece, std::size_t from) const {
    if (!may_cut()) return kNoCut;
    if (detail::is_json(state_->reading.markup)) {
        // The first part gets two records, or it could not tell them from a text of one value.
        if (state_->whole_records && !state_->has_passed_record)
            from = std::max(from, next_line(piece, 0, starts_json_record));
        return next_line(piece, from, starts_json_record);
    }
    if (!state_->whole_records) return state_->filter.next_cut(piece, from);
    return next_line(piece, from, std::bind_front(no_match_spans, std::cref(state_->filter)));
}

void Splitter::pass(std::string_view bytes) {
    detail::PartOfText& next = state_->next;
    next.offset += bytes.size();
    // Only a message needs lines, and plain text has none but of its records.
    if (may_cut() && (detail::is_json(state_->reading.markup) || state_->whole_records))
        next.position.advance(bytes);
    if (state_->whole_records && detail::is_json(state_->reading.markup) &&
        !state_->has_passed_record)
        state_->has_passed_record = next_line(bytes, 0, starts_json_record) != kNoCut;
}

Reading Splitter::next_part() const {
    Reading reading = state_->reading;
    reading.on_warning = {};
    reading.on_finding = {};
    reading.part = std::make_shared<const detail::PartOfText>(state_->next);
    return reading;
}

std::vector<std::string> Splitter::warnings(std::size_t searched, bool ended) {
    std::vector<std::string> messages;
    for (const Finding& finding : findings(searched, ended)) messages.push_back(describe(finding));
    return messages;
}

std::vector<Finding> Splitter::findings(std::size_t searched, bool ended) {
    detail::SharedNotes& notes = *state_->next.notes;
    const std::lock_guard lock{notes.mutex};
    std::vector<Finding> found = std::exchange(state_->first_warnings, {});
    const auto placed = std::ssize(found);
    for (detail::SharedNotes::Earliest& one : notes.warnings) {
        if (one.part < searched && !std::exchange(one.is_given, true)) found.push_back(one.finding);
    }
    std::ranges::sort(found.begin() + placed, found.end(), {}, [](const Finding& finding) {
        return std::pair{finding.line, finding.column};
    });
    if (ended) {
        for (Finding& finding : std::exchange(notes.tally, {}).findings(state_->reading))
            found.push_back(std::move(finding));
    }
    return found;
}

}  // namespace tsheg
