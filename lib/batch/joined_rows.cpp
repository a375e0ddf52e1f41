#include "batch/joined_rows.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "batch/ragged_ends.hpp"

namespace tsheg::detail {
namespace {

// No hit spans an ill-formed byte, and beside a space all is as at a text's start or end.
constexpr std::string_view kRowEnd = " \xFF ";
// The model of word edges also looks at a hit's neighbours. To it a shad is like a text's edge.
constexpr std::string_view kJudgedRowEnd = "།\xFF།";

// Rows mostly follow each other in memory, so this asks for those that will soon be copied: as many
// cache lines as this row has, rounded to the nearest, and at least one.
void prefetch_after(std::string_view row) {
    constexpr std::size_t kAhead = 4096;
    constexpr std::size_t kCacheLine = 64;
    const std::uintptr_t first = reinterpret_cast<std::uintptr_t>(row.data()) + kAhead;
    std::size_t at = 0;
    do {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not pass the text's end
        __builtin_prefetch(reinterpret_cast<const void*>(first + at));
        at += kCacheLine;
    } while (at + kCacheLine / 2 < row.size());
}

}  // namespace

JoinedRows::JoinedRows(const Plan& plan, const Texts& texts, Keep keep)
    : texts_(texts), judged_(plan.rules.judged), trims_(ignores_ragged_ends(plan)), keep_(keep) {}

bool JoinedRows::next() {
    first_ = past();
    cursor_ = 0;
    count_ = 0;
    if (waiting_.empty()) join_short_rows();
    if (count_ == 0 && !waiting_.empty()) {
        text_ = room_->wholes[0] = std::exchange(waiting_, {});
        room_->rows[count_++] = {0, text_.size()};
    }
    return count_ > 0;
}

// It works on local copies of the members, since any store of a char could change those.
void JoinedRows::join_short_rows() {
    static_assert(kJudgedRowEnd.size() <= kLongestRowEnd);
    Room& room = *room_;
    const std::size_t first = first_;
    const std::size_t most = std::min(kMostRows, texts_.size() - first);
    char* const joined = room.joined.data();
    char* next = joined;
    char* ragged = room.ragged.data();
    std::size_t count = 0;
    std::array<char, kLongestRowEnd> row_end{};  // copying a fixed amount is quicker
    const std::size_t row_end_size =
        (judged_ ? kJudgedRowEnd : kRowEnd).copy(row_end.data(), row_end.size());
    for (std::size_t taken = 0; count < most && taken < kEnoughBytes; ++count) {
        const std::string_view whole = texts_[first + count];
        if (whole.size() > kLongestJoined) {
            waiting_ = whole;
            break;
        }
        taken += whole.size();
        prefetch_after(whole);
        const Span kept = trims_ ? without_ragged_ends(whole) : Span{0, whole.size()};
        if (keep_ == Keep::whole_rows) {
            const bool is_whole = kept.end - kept.begin == whole.size();
            room.wholes[count] = {is_whole ? next : ragged, whole.size()};
            if (!is_whole) ragged = std::copy(whole.begin(), whole.end(), ragged);
        }
        const std::size_t origin = next - joined - kept.begin;
        next = std::copy(whole.begin() + kept.begin, whole.begin() + kept.end, next);
        std::memcpy(next, row_end.data(), row_end.size());
        next += row_end_size;
        room.rows[count] = {origin, static_cast<std::size_t>(next - joined)};
    }
    count_ = count;
    text_ = {joined, static_cast<std::size_t>(next - joined)};
}

}  // namespace tsheg::detail
