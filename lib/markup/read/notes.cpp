#include "markup/read/notes.hpp"

#include <algorithm>
#include <cassert>

#include "base/message.hpp"
#include "markup/guess.hpp"
#include "markup/read/passages.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

Finding about_text(const Reading& reading, FindingKind kind, std::string wording,
                   Advice advice = {}) {
    Finding finding = make_finding(kind, std::move(wording), std::move(advice));
    finding.file = reading.name;
    return finding;
}

}  // namespace

void Tally::add(const Tally& other) {
    has_field.resize(std::max(has_field.size(), other.has_field.size()));
    for (std::size_t i = 0; i < other.has_field.size(); ++i) {
        if (other.has_field[i]) has_field[i] = true;
    }
    has_tibetan = has_tibetan || other.has_tibetan;
    shows_tibetan = shows_tibetan || other.shows_tibetan;
}

std::vector<Finding> Tally::findings(const Reading& reading) const {
    std::vector<Finding> found;
    std::vector<std::string_view> missing;
    for (std::size_t i = 0; i < has_field.size(); ++i) {
        if (!has_field[i]) missing.emplace_back(reading.fields[i]);
    }
    if (!missing.empty()) {
        found.push_back(about_text(
            reading, FindingKind::markup,
            (missing.size() == 1 ? "the key " + quote_all(missing) + " never occurs"
                                 : "the keys " + quote_all(missing) + " never occur") +
                ", so nothing was searched there. Check the spelling of " + option("field") + "."));
    }
    if (has_tibetan && !shows_tibetan) {
        found.push_back(about_text(reading, FindingKind::hidden_text,
                                   "all of its Tibetan is hidden, as in attributes, comments, keys "
                                   "or links, and was not searched. To search that too, use " +
                                       option("hidden") + ".",
                                   {{{"hidden", "true"}}}));
    }
    return found;
}

std::optional<Finding> unused_fields(const Reading& reading, Markup markup) {
    if (reading.fields.empty() || has_fields(markup)) return std::nullopt;
    const std::string kind = markup == Markup::none ? "plain text" : std::string{name(markup)};
    return about_text(reading, FindingKind::markup,
                      "this is taken for " + kind +
                          ", which has no fields, so all of the text is searched. If it is JSON "
                          "or a table, say so with " +
                          option("markup") + ".");
}

void give(const Reading& reading, const Finding& finding) {
    if (reading.on_finding) reading.on_finding(finding);
    if (reading.on_warning) reading.on_warning(describe(finding));
}

Notes::Notes(const Reading& reading)
    : reading_(reading),
      outermost_(*this),
      position_(reading.part ? reading.part->position : Position{}) {}

Notes::Notes(Notes& outer, Passages& source, Topic when_broken)
    : reading_(outer.reading_),
      outermost_(outer.outermost_),
      outer_(&outer),
      source_(&source),
      when_broken_(when_broken),
      next_layer_(std::exchange(outermost_.next_layer_, this)) {}

void Notes::forget_before(std::size_t offset) {
    // The count stops at each layer's mark on its way.
    while (counted_ < offset) {
        std::size_t stop = offset;
        for (Notes* layer = this; layer != nullptr; layer = layer->next_layer_) {
            if (layer->mark_ == counted_) layer->marked_ = position_;
            if (layer->mark_ > counted_) stop = std::min(stop, layer->mark_);
        }
        position_ = position_of(stop);
        counted_ = stop;
    }
}

void Notes::pin_mark() {
    if (!std::exchange(mark_is_outermost_, true)) mark_ = in_outermost(mark_);
}

bool Notes::has_listener() const {
    return reading_.part || reading_.on_finding || reading_.on_warning;
}

void Notes::too_much_markup(std::size_t offset) {
    warn(Topic::too_much_markup, offset,
         make_finding(FindingKind::markup,
                      "over 2 MB of markup stands inside the text before this place, so a word "
                      "that runs across it is missed. Take the markup out to search across it."));
}

void Notes::warn(Topic topic, std::size_t offset, Finding finding) {
    const auto index = static_cast<std::size_t>(topic);
    if (outermost_.warned_[index] || !has_listener()) return;
    outermost_.warned_.set(index);
    tally().shows_tibetan = true;
    place(finding, offset);
    if (!reading_.part) return give(reading_, finding);
    SharedNotes& shared = *reading_.part->notes;
    const std::lock_guard lock{shared.mutex};
    SharedNotes::Earliest& earliest = shared.warnings[index];
    if (reading_.part->offset > earliest.part) return;
    earliest.part = reading_.part->offset;
    earliest.finding = std::move(finding);
}

void Notes::refuse(std::size_t offset, std::string_view cause) const {
    Finding finding = make_finding(FindingKind::markup, std::string{cause});
    place(finding, offset);
    throw Error(placed_wording(finding));
}

void Notes::end_text() const {
    if (reading_.part) {
        SharedNotes& shared = *reading_.part->notes;
        const std::lock_guard lock{shared.mutex};
        shared.tally.add(tally_);
    } else if (has_listener()) {
        for (const Finding& finding : tally_.findings(reading_)) give(reading_, finding);
    }
}

void Notes::warn_broken(std::size_t offset, std::initializer_list<std::string_view> parts) {
    std::string cause = outer_ == nullptr ? "" : "in the second markup, ";
    for (const std::string_view part : parts) cause += part;
    warn(when_broken_, offset, make_finding(FindingKind::markup, std::move(cause)));
}

std::size_t Notes::in_outermost(std::size_t offset) const {
    for (const Notes* layer = this; layer->outer_ != nullptr; layer = layer->outer_)
        offset = layer->source_->raw_place(offset);
    return offset;
}

Position Notes::position_of(std::size_t outermost_offset) const {
    assert(outermost_offset >= outermost_.counted_);
    Position position = outermost_.position_;
    position.advance(outermost_.text_.between(outermost_.counted_, outermost_offset));
    return position;
}

void Notes::place(Finding& finding, std::size_t offset) const {
    const bool at_mark = offset == kAtMark;
    const std::size_t at = !at_mark             ? in_outermost(offset)
                           : mark_is_outermost_ ? mark_
                                                : in_outermost(mark_);
    const Position position = at_mark && at < outermost_.counted_ ? marked_ : position_of(at);
    finding.file = reading_.name;
    finding.line = position.line();
    finding.column = position.column();
}

}  // namespace tsheg::detail
