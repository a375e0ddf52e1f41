#include "tsheg/splitter.hpp"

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
    std::vector<std::string> first_warnings;
    bool has_warned = false;
};

Splitter::Splitter(const Filter& filter, Encoding encoding, const Reading& reading,
                   bool whole_records, std::string_view head)
    : state_(std::make_unique<State>(State{filter, reading, false, whole_records, {}, {}})) {
    check_reading(reading);
    Markup& markup = state_->reading.markup;
    if (markup == Markup::automatic) markup = guess_markup(head, reading.name, encoding);
    if (auto unused = detail::unused_fields(reading, markup)) {
        state_->first_warnings.push_back(std::move(*unused));
        state_->reading.fields.clear();
    }
    state_->may_cut =
        encoding == Encoding::utf8 && (detail::is_json(markup) || markup == Markup::none);
    state_->next.notes = std::make_shared<detail::SharedNotes>();
    if (detail::is_json(markup)) state_->next.notes->has_field.resize(reading.fields.size());
}

Splitter::Splitter(Splitter&& other) noexcept = default;
Splitter& Splitter::operator=(Splitter&& other) noexcept = default;
Splitter::~Splitter() = default;

bool Splitter::may_cut() const { return state_->may_cut; }

std::size_t Splitter::next_cut(std::string_view piece, std::size_t from) const {
    if (!may_cut()) return kNoCut;
    const bool is_json = detail::is_json(state_->reading.markup);
    if (!is_json && !state_->whole_records) return state_->filter.next_cut(piece, from);
    for (std::size_t at = piece.find('\n', from); at != kNoCut && at + 1 < piece.size();
         at = piece.find('\n', at + 1)) {
        if (is_json ? starts_json_record(piece, at + 1)
                    : no_match_spans(state_->filter, piece, at + 1))
            return at + 1;
    }
    return kNoCut;
}

void Splitter::pass(std::string_view bytes) {
    detail::PartOfText& next = state_->next;
    next.offset += bytes.size();
    // Only a message needs lines, and plain text has none but of its records.
    if (may_cut() && (detail::is_json(state_->reading.markup) || state_->whole_records))
        next.place.advance(bytes);
}

Reading Splitter::next_part() const {
    Reading reading = state_->reading;
    reading.on_warning = {};
    reading.part = std::make_shared<const detail::PartOfText>(state_->next);
    return reading;
}

std::vector<std::string> Splitter::warnings(std::size_t searched, bool ended) {
    detail::SharedNotes& notes = *state_->next.notes;
    const std::lock_guard lock{notes.mutex};
    std::vector<std::string> found = std::exchange(state_->first_warnings, {});
    if (notes.broken_part < searched && !std::exchange(state_->has_warned, true))
        found.push_back(notes.broken);
    if (ended) {
        if (auto missing = detail::missing_keys(state_->reading, notes.has_field))
            found.push_back(std::move(*missing));
        notes.has_field.assign(notes.has_field.size(), true);
    }
    return found;
}

std::vector<Finding> Splitter::findings(std::size_t searched, bool ended) {
    std::vector<Finding> found;
    for (std::string& message : warnings(searched, ended))
        found.push_back({FindingKind::needs_markup, {}, std::move(message)});
    return found;
}

}  // namespace tsheg
