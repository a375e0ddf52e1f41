#include "filter/prefilter/prefilter.hpp"

#include <algorithm>

#include "decode/char_table.hpp"
#include "filter/prefilter/account.hpp"
#include "filter/prefilter/costs.hpp"

namespace tsheg::detail {
namespace {

// Both ends of a stream's piece must be decoded, and with fewer bytes they would be most of it.
constexpr std::size_t kLeastPiece = 512;
constexpr std::size_t kPlacesAtOnce = 1536;

// A text that was cut from a longer one may start inside a stack, and end inside a character. Those
// scraps would be doubts, but no hit holds them.
std::string_view without_scraps(std::string_view text, bool marks_too) {
    const auto* first = reinterpret_cast<const std::uint8_t*>(text.data());
    const std::uint8_t* end = first + text.size();
    if (text.size() < 4) return text;
    const auto continues = [](std::uint8_t byte) { return std::size_t{(byte & 0xC0) == 0x80}; };
    end -= std::size_t{end[-1] >= 0xC0} + 2 * (std::size_t{end[-2] >= 0xE0} & continues(end[-1]));
    first += continues(first[0]) + (continues(first[0]) & continues(first[1]));
    // U+0F70 to U+0FBF are E0 BD B0 to E0 BE BF.
    while (marks_too && end - first >= 3 &&
           in_range(first[0] << 16 | first[1] << 8 | first[2], 0xE0BDB0, 0xE0BEBF) &&
           continues(first[2]) != 0)
        first += 3;
    return {reinterpret_cast<const char*>(first), static_cast<std::size_t>(end - first)};
}

// The same for UTF-16, where a cut leaves only marks.
std::string_view without_scraps(std::string_view text, bool marks_too, bool big_endian) {
    while (marks_too && !text.empty() &&
           in_range(read_utf16(text, big_endian).code_point, 0x0F70, 0x0FBF))
        text.remove_prefix(2);
    return text;
}

// The bytes of a text's first character, and of those after it that fold to marks or to nothing.
std::size_t folded_stack_bytes(std::string_view text, const CharReader& reader) {
    std::size_t size = reader.read(text).length;
    while (size < text.size()) {
        const Char c = reader.read(text.substr(size));
        const CharInfo info = CharTable::find(c.code_point);
        if (info.count > 0 && alphabet().parts[info.codes[0]] != Part::mark) break;
        size += c.length;
    }
    return size;
}

// The outline of fewer than `kMaxBytes`, with its padding and the room for both.
template <std::size_t kMaxBytes>
class TextOutline : public Outline {
public:
    TextOutline(const OutlineSet& set, std::string_view text, Encoding encoding)
        : Outline{set.kind(), nullptr, 0, nullptr, encoding} {
        assert(text.size() < kMaxBytes);
        bytes_[0] = 0;
        bytes = bytes_.data() + 1;
        kept = kept_.data();
        set.write(text, *this);
    }

private:
    std::array<std::uint8_t, kMaxBytes + 2 * kKernelSlack> bytes_;
    std::array<std::uint64_t, kMaxBytes / 64 + 3> kept_;
};

}  // namespace

bool Prefilter::rules_out(const OutlineSet* set, std::string_view text, Encoding encoding) {
    if (set == nullptr || text.size() >= kLeastPiece) return false;
    if (text.empty()) return true;
    Account& account = Account::of(set->serial());
    if (account.rest_due() > 0) {
        account.rested(text.size());
        return false;
    }
    const bool marks_too = set->starts_with_bases();
    const std::string_view core =
        encoding == Encoding::utf8 ? without_scraps(text, marks_too)
                                   : without_scraps(text, marks_too, encoding == Encoding::utf16be);
    const TextOutline<kLeastPiece> outline{*set, core, encoding};
    std::array<std::uint16_t, kLeastPiece + kKernelSlack> doubts;
    std::array<std::uint16_t, kLeastPiece + kKernelSlack> begins;
    OutlinePlaces found{doubts.data(), 0, begins.data(), 0};
    std::array<std::uint8_t, kLeastPiece> tokens;
    set->find(outline, 0, outline.size, found, tokens.data());
    const bool clear = found.doubt_count + found.begin_count == 0;
    std::size_t saved = 0;
    if (clear) {
        // The Tibetan outlines are so quick that sampling the text's scripts would slow the call.
        const bool samples = set->kind() > OutlineKind::syllables;
        saved = kCostOfCall + (samples ? work_of(*set, text, encoding) : text.size());
    }
    account.book(static_cast<std::ptrdiff_t>(saved), cost_of_outline(*set, text.size()));
    return clear;
}

Stretch Prefilter::next(const Source& source, std::size_t position, bool last) {
    const std::size_t end = source.end();
    if (next_bound_ == bound_count_) {
        // Every other block ends with a stretch, so only after the last is there text to skip.
        if (examined_to_end_) return {end, end};
        const std::size_t left = end - position;
        if (left < kLeastPiece) return {position, end};
        Account& account = Account::of(set_->serial());
        if (account.rest_due() > 0) {
            const std::size_t rest = std::min(account.rest_due(), left);
            account.rested(rest);
            return {position, position + rest};
        }
        // The more it has saved, the longer a block it risks. An even size suits UTF-16.
        std::size_t size = std::clamp(account.credit() / 2 * 2, kLeastBlock, kMaxBlock);
        if (left < size + kLeastPiece) size = left;
        block_begin_ = position;
        examined_to_end_ = last && size == left;
        account.book_block(
            examine(source.between(position, position + size), position == 0, examined_to_end_),
            cost_of_outline(*set_, size));
        if (bound_count_ == 0) return {end, end};
    }
    next_bound_ += 2;
    return {block_begin_ + bounds_[next_bound_ - 2], block_begin_ + bounds_[next_bound_ - 1]};
}

std::ptrdiff_t Prefilter::examine(std::string_view block, bool starts_text, bool ends_text) {
    const TextOutline<kMaxBlock + kLeastPiece> outline{*set_, block, encoding_};
    next_bound_ = 0;
    const auto size = static_cast<std::uint16_t>(block.size());
    const std::size_t most = std::min(kMaxStretches, block.size() / 48 + 2);
    if (!find_stretches(outline, starts_text, ends_text, most)) {
        bounds_[0] = 0;
        bounds_[1] = size;
        bound_count_ = 2;
        return -static_cast<std::ptrdiff_t>(block.size());
    }
    if (bound_count_ > 0) locate_stretches(outline, block);
    std::size_t skipped = block.size();
    for (std::size_t i = 0; i < bound_count_; i += 2) skipped -= bounds_[i + 1] - bounds_[i];
    // The first stretch only carries on the last of the block before.
    const std::size_t stretches = bound_count_ / 2 - (starts_text ? 0 : 1);
    return static_cast<std::ptrdiff_t>(work_of(*set_, block, encoding_) * skipped / block.size() -
                                       stretches * cost_of_stretch(*set_, kernel_));
}

// Turns the bounds from places in the outline into offsets in the block.
void Prefilter::locate_stretches(const Outline& outline, std::string_view block) {
    // The outline's first and last places stand for the block's ends.
    const std::size_t first = bounds_[0] == 0 ? 1 : 0;
    const std::size_t past = bound_count_ - (bounds_[bound_count_ - 1] == outline.size ? 1 : 0);
    // The next ideograph may be lines away, so such a stretch ends with the stack of its last.
    const bool trims = set_->ends_with_ideographs();
    for (std::size_t i = 1; trims && i < past; i += 2) bounds_[i] -= 2;
    kernel_.locate(outline, reinterpret_cast<const std::uint8_t*>(block.data()), &bounds_[first],
                   past - first);
    if (past < bound_count_) bounds_[past] = static_cast<std::uint16_t>(block.size());
    const CharReader reader{encoding_};
    for (std::size_t i = 1; trims && i < past; i += 2)
        bounds_[i] += folded_stack_bytes(block.substr(bounds_[i]), reader);
}

// Fills `bounds_` with places in the outline, merging stretches that touch. Returns false if there
// would be more than `most`, or they take too long to find.
bool Prefilter::find_stretches(const Outline& outline, bool starts_text, bool ends_text,
                               std::size_t most) {
    bound_count_ = 0;
    std::size_t steps = 0;
    const auto keep_around = [&](std::size_t place, OutlineSet::Reach reach) {
        std::size_t begin = place;
        for (std::size_t behind = reach.behind; behind > 0 && begin > 0;
             behind -= std::size_t{set_->is_start(outline.bytes[begin])})
            --begin;
        while (begin > 0 && !set_->is_start(outline.bytes[begin])) --begin;  // from an འ
        std::size_t end = place;
        for (std::size_t ahead = reach.ahead; ahead > 0 && end < outline.size;
             ahead -= std::size_t{set_->is_start(outline.bytes[end])})
            ++end;
        steps += end - begin;
        for (; bound_count_ > 0 && begin <= bounds_[bound_count_ - 1]; bound_count_ -= 2) {
            begin = std::min<std::size_t>(begin, bounds_[bound_count_ - 2]);
            end = std::max<std::size_t>(end, bounds_[bound_count_ - 1]);
        }
        // Many places close together merge into few stretches, so the walking is limited too.
        if (bound_count_ == 2 * most || steps > 2 * outline.size + 64) return false;
        bounds_[bound_count_++] = static_cast<std::uint16_t>(begin);
        bounds_[bound_count_++] = static_cast<std::uint16_t>(end);
        return true;
    };
    if (!starts_text && !keep_around(0, set_->doubt_reach())) return false;
    std::array<std::uint16_t, kPlacesAtOnce + kKernelSlack> doubts;
    std::array<std::uint16_t, kPlacesAtOnce + kKernelSlack> begins;
    std::array<std::uint8_t, kPlacesAtOnce> tokens;
    for (std::size_t from = 0; from < outline.size; from += kPlacesAtOnce) {
        OutlinePlaces found{doubts.data(), 0, begins.data(), 0};
        set_->find(outline, from, std::min(outline.size, from + kPlacesAtOnce), found,
                   tokens.data());
        doubts[found.doubt_count] = begins[found.begin_count] = UINT16_MAX;
        for (std::size_t doubt = 0, begin = 0;
             std::min(doubts[doubt], begins[begin]) != UINT16_MAX;) {
            const bool is_doubt = doubts[doubt] <= begins[begin];
            const OutlineSet::Reach reach =
                is_doubt ? set_->doubt_reach() : set_->begin_reach(tokens[begin]);
            if (!keep_around(is_doubt ? doubts[doubt++] : begins[begin++], reach)) return false;
        }
    }
    return ends_text || keep_around(outline.size, set_->doubt_reach());
}

}  // namespace tsheg::detail
