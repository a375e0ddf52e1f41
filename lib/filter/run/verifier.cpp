#include "filter/run/verifier.hpp"

#include <memory>

namespace tsheg::detail {

std::size_t Verifier::read_end(std::size_t last) const {
    const std::size_t character = offset(last);
    if (character != known_character_)
        known_end_ = decoder_.end_offset(source_, character, decoder_.offset_after(last));
    known_character_ = character;
    return known_end_;
}

bool Verifier::passes_rare_checks(std::size_t place, std::size_t next, std::size_t settled) const {
    if (!is_long(place)) return !scorer_ || plan_.judge.keeps(scorer_->hit(place, next));
    const std::size_t limit = begin_of(place) + kMaxHitBytes;
    return settles_in_time(limit, settled) &&
           (!plan_.rules.judged || is_word_within(limit, place, next));
}

// A hit is settled at the next character that the fold keeps. A particle shows that it is one only
// at its own end.
bool Verifier::settles_in_time(std::size_t limit, std::size_t next) const {
    for (; plan_.rules.at_units && (text_.edges[next] & kUnitEnded) == 0; ++next) {
        if (next >= text_.size) return false;
    }
    const std::size_t after = decoder_.offset_after(next - 1);
    if (after <= limit) return true;
    return after != Decoder::kUnknown &&
           decoder_.next_kept(source_, offset(next - 1), after) <= limit;
}

// A stream cannot wait past the limit for the syllables after a hit. So that a whole text gives the
// same answer, the model sees a stop in place of the first stack or gap that has not ended by then.
bool Verifier::is_word_within(std::size_t limit, std::size_t place, std::size_t next) const {
    std::size_t seen = next;
    for (std::size_t at = next + 1; seen < next + kJudgeReach && at <= text_.size; ++at) {
        if (at < text_.size && !decoder_.starts_stack(at)) continue;
        if ((at < text_.size ? offset(at) : position_) > limit) break;
        seen = at;
    }
    const std::size_t first = place - std::min(place, kJudgeReach);
    const auto copy = std::make_unique<Window>();
    copy->reserve(seen - first + 1);
    for (std::size_t at = first; at < seen; ++at) copy->push(text_.symbols[at], text_.edges[at], 0);
    copy->push(kStop, kUnitEnded, 0);
    copy->pad();
    return plan_.judge.keeps(Scorer{*copy}.hit(place - first, next - first));
}

}  // namespace tsheg::detail
