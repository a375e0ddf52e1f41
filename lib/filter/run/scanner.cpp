#include "filter/run/scanner.hpp"

#include <algorithm>

namespace tsheg::detail {

Scanner::Scanner(const Plan& plan, Encoding encoding, Want want)
    : plan_(plan),
      decoder_(plan.kernel, encoding, plan.options.per_line, plan.singles()),
      window_(decoder_.window()),
      selector_(plan, decoder_, want) {}

bool Scanner::scan(const Source& source, bool last, const OnMatches& on_matches) {
    for (bool more = true; more;) {
        more = decoder_.decode(source, last);
        std::size_t bound = window_.size;
        if (!decoder_.finished()) {
            // At the end of a piece the next may be long in coming, so it pays to look closer.
            bound = past_stale(more ? beyond_reach() : past_dead(beyond_reach()));
        }
        while (cursor_ < bound) {
            const std::size_t most = cursor_ + selector_.max_range();
            const std::size_t to = bound <= most ? bound : group_start(most);
            if (!selector_.select(source, cursor_, to, on_matches)) return false;
            cursor_ = to;
        }
        // Waiting until half the window is done keeps the copying linear with very long entries.
        const std::size_t done = decoder_.stack_start(std::min(cursor_, decoder_.open()));
        if (!decoder_.finished() && done > window_.size / 2) {
            decoder_.drop(done);
            cursor_ -= done;
        }
    }
    return true;
}

std::size_t Scanner::settled() const {
    const std::size_t next_begin = cursor_ + (is_gap(window_.symbols[cursor_]) ? 1 : 0);
    return next_begin == window_.size ? decoder_.position() : decoder_.offset(next_begin);
}

// The stacks before this symbol are final, and so are their ends in the text.
std::size_t Scanner::closed() const {
    std::size_t at = decoder_.open();
    while (at > cursor_ && window_.offsets[at - 1] == window_.offsets[at]) --at;
    return at < window_.size ? decoder_.stack_start(at) : at;
}

// The first symbol whose hits begin at the same byte as those at `at`.
std::size_t Scanner::group_start(std::size_t at) const {
    if (at <= cursor_) return cursor_;
    at = decoder_.stack_start(at);
    while (at > cursor_ && window_.offsets[decoder_.stack_start(at - 1)] == window_.offsets[at]) {
        at = decoder_.stack_start(at - 1);
    }
    return std::max(at, cursor_);
}

std::size_t Scanner::beyond_reach() const {
    const std::size_t reach = plan_.longest() + kMaxParticleSymbols;
    const std::size_t end = closed();
    return group_start(end > reach ? end - reach : 0);
}

// What has not been settled within the limit is no hit.
std::size_t Scanner::past_stale(std::size_t bound) const {
    while (bound < window_.size &&
           decoder_.position() - decoder_.offset(decoder_.stack_start(bound)) > kMaxHitBytes)
        ++bound;
    return bound;
}

std::size_t Scanner::past_dead(std::size_t bound) const {
    const std::size_t end = closed();
    while (bound < end && !may_grow(bound)) ++bound;
    return group_start(bound);
}

// Whether later text could make, lengthen or undo a hit that begins here.
bool Scanner::may_grow(std::size_t begin) const {
    if (plan_.options.boundary == Boundary::syllable && (window_.edges[begin] & kUnitStarts) == 0)
        return false;
    const auto continues = [&](std::size_t end, Symbol next) {
        return plan_.either([&](const Lexicon& lexicon) {
            return lexicon.has_prefix({window_.symbols + begin, end - begin}, next);
        });
    };
    const std::size_t end = closed();
    if (end + 1 == window_.size && is_gap(window_.symbols[end])) {
        return std::ranges::any_of(std::array{kJoint, kSpace, kStop}, [&](Symbol kind) {
            return decoder_.gap_may_become(kind) && continues(end, kind);
        });
    }
    return end <= begin + kMaxParticleSymbols || continues(end - kMaxParticleSymbols, 0);
}

}  // namespace tsheg::detail
