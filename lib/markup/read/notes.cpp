#include "markup/read/notes.hpp"

#include <algorithm>
#include <cassert>

#include "base/message.hpp"
#include "markup/guess.hpp"
#include "markup/read/find_byte.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

// How many bytes `holds` is true of. It compares a whole block, and gives -1 in a lane for true.
template <class Holds>
std::size_t count_bytes(std::string_view text, Holds holds) {
    std::size_t count = 0;
    const char* at = text.data();
    for (std::size_t blocks = text.size() / kBlockBytes; blocks > 0;) {
        const std::size_t batch = std::min<std::size_t>(blocks, UINT8_MAX);
        ByteBlock sums{};
#pragma GCC unroll 4
        for (std::size_t i = 0; i < batch; ++i, at += kBlockBytes)
            sums -= std::bit_cast<ByteBlock>(holds(load_block(at)));
        for (int lane = 0; lane < kBlockBytes; ++lane) count += sums[lane];
        blocks -= batch;
    }
    for (; at < text.data() + text.size(); ++at)
        count += holds(ByteBlock{static_cast<unsigned char>(*at)})[0] != 0 ? 1 : 0;
    return count;
}

std::string with_name(const Reading& reading, std::string_view cause) {
    return (reading.name.empty() ? "" : printable(reading.name) + ": ").append(cause);
}

}  // namespace

void LineColumn::advance(std::string_view text) {
    if (text.empty()) return;
    std::size_t breaks = count_bytes(text, [](ByteBlock block) { return block == '\n'; });
    bool has_break = breaks > 0;
    if (after_return && text[0] == '\n') --breaks;
    for (auto at = text.find('\r'); at != text.npos; at = text.find('\r', at + 1)) {
        has_break = true;
        if (!text.substr(at).starts_with("\r\n")) ++breaks;
    }
    line += breaks;
    after_return = text.back() == '\r';
    if (has_break) {
        std::size_t line_start = text.size();
        while (text[line_start - 1] != '\n' && text[line_start - 1] != '\r') --line_start;
        text.remove_prefix(line_start);
        column = 1;
    }
    column += count_bytes(text, [](ByteBlock block) { return (block & 0xC0) != 0x80; });
}

std::optional<std::string> unused_fields(const Reading& reading, Markup markup) {
    if (reading.fields.empty() || has_fields(markup)) return std::nullopt;
    const std::string kind = markup == Markup::none ? "plain text" : std::string{name(markup)};
    return with_name(reading, "this is taken for " + kind +
                                  ", which has no fields, so all of the text is searched. If it is "
                                  "JSON or a table, say so with --markup.");
}

std::optional<std::string> missing_keys(const Reading& reading,
                                        const std::vector<bool>& has_field) {
    std::vector<std::string_view> missing;
    for (std::size_t i = 0; i < has_field.size(); ++i) {
        if (!has_field[i]) missing.emplace_back(reading.fields[i]);
    }
    if (missing.empty()) return std::nullopt;
    return with_name(reading,
                     (missing.size() == 1 ? "the key " + quote_all(missing) + " never occurs"
                                          : "the keys " + quote_all(missing) + " never occur") +
                         ", so nothing was searched there. Check the spelling of --field.");
}

Notes::Notes(const Reading& reading)
    : reading_(reading), place_(reading.part ? reading.part->place : LineColumn{}) {}

void Notes::forget_before(std::size_t offset) {
    if (offset <= counted_) return;
    if (mark_ >= counted_ && mark_ < offset) {
        place_ = marked_ = place_of(mark_);
        counted_ = mark_;
    }
    place_ = place_of(offset);
    counted_ = offset;
}

void Notes::too_much_markup(std::size_t offset) {
    if (std::exchange(warned_of_cut_, true)) return;
    warn_broken(offset,
                {"over 2 MB of markup stands inside the text before this place, so a word that "
                 "runs across it is missed. Take the markup out to search across it."});
}

void Notes::refuse(std::size_t offset, std::string_view cause) const {
    throw Error(message(offset, cause));
}

void Notes::end_keys(const std::vector<bool>& has_field) const {
    if (reading_.part) {
        SharedNotes& shared = *reading_.part->notes;
        const std::lock_guard lock{shared.mutex};
        for (std::size_t i = 0; i < has_field.size(); ++i) {
            if (has_field[i]) shared.has_field[i] = true;
        }
    } else if (reading_.on_warning) {
        if (const auto warning = missing_keys(reading_, has_field)) reading_.on_warning(*warning);
    }
}

void Notes::warn_broken(std::size_t offset, std::initializer_list<std::string_view> parts) const {
    std::string cause;
    for (const std::string_view part : parts) cause += part;
    if (reading_.part) {
        SharedNotes& shared = *reading_.part->notes;
        const std::lock_guard lock{shared.mutex};
        if (reading_.part->offset > shared.broken_part) return;
        shared.broken_part = reading_.part->offset;
        shared.broken = message(offset, cause);
    } else if (reading_.on_warning) {
        reading_.on_warning(message(offset, cause));
    }
}

LineColumn Notes::place_of(std::size_t offset) const {
    if (offset == kAtMark && mark_ < counted_) return marked_;
    if (offset == kAtMark) offset = mark_;
    assert(offset >= counted_);
    std::string_view passed = text_.between(counted_, offset);
    if (counted_ == 0 && passed.starts_with(kUtf8Mark)) passed.remove_prefix(kUtf8Mark.size());
    LineColumn place = place_;
    place.advance(passed);
    return place;
}

std::string Notes::message(std::size_t offset, std::string_view cause) const {
    const LineColumn place = place_of(offset);
    const std::string line = std::to_string(place.line);
    const std::string column = std::to_string(place.column);
    return (reading_.name.empty() ? "line " + line + ", column " + column + ": "
                                  : printable(reading_.name) + ":" + line + ":" + column + ": ")
        .append(cause);
}

}  // namespace tsheg::detail
