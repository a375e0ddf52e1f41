#include "filter/run/scanner.hpp"

#include <algorithm>

namespace tsheg::detail {

Scanner::Scanner(const Plan& plan, Encoding encoding, Want want)
    : plan_(plan),
      prefilter_(plan.outlines.get(), plan.kernel, encoding),
      decoder_(plan.kernel, encoding, plan.options.per_line, plan.foreign),
      window_(decoder_.window()),
      selector_(plan, decoder_, want) {
    if (plan.outlines && kernels_read(encoding)) decoder_.follow(prefilter_);
    if (plan.has_sublists()) sublists_ = std::make_unique<SublistSearch>(plan, decoder_);
}

bool Scanner::scan(const Source& source, bool last, const OnMatches& on_matches) {
    // Enough for any but deeply nested entries, whose results then come a little later.
    const std::size_t budget = 4096 + 4 * (source.end() - decoder_.position());
    for (bool more = true; more;) {
        more = decoder_.decode(source, last);
        if (sublists_) sublists_->follow();
        const std::size_t bound = decoder_.finished() ? window_.size : settled_place(!more, budget);
        while (cursor_ < bound) {
            const std::size_t most = cursor_ + selector_.max_range();
            const std::size_t to = bound <= most ? bound : group_start(most);
            assert(to > cursor_);
            if (!(sublists_ ? selector_.select(*sublists_, source, cursor_, to, on_matches)
                            : selector_.select(source, cursor_, to, on_matches)))
                return false;
            cursor_ = to;
        }
        if (!decoder_.finished()) drop_searched();
    }
    return true;
}

// At the end of a piece the next may be long in coming, so it pays to look closer.
std::size_t Scanner::settled_place(bool ends_piece, std::size_t budget) {
    if (!sublists_)
        return past_stale(ends_piece ? past_dead(beyond_reach(), budget) : beyond_reach());
    const std::size_t bound = sublists_->beyond_reach(cursor_, closed());
    return past_stale(
        group_start(ends_piece ? sublists_->past_dead(bound, closed(), budget) : bound));
}

void Scanner::drop_searched() {
    std::size_t done = std::min(cursor_, decoder_.open());
    if (plan_.rules.judged) done -= std::min(done, kJudgeReach);
    done = decoder_.stack_start(done);
    // Waiting until half the window is done keeps the copying linear with very long entries.
    if (done <= window_.size / 2) return;
    if (sublists_) sublists_->drop(done);
    decoder_.drop(done);
    cursor_ -= done;
}

std::size_t Scanner::settled() const {
    const std::size_t next_begin = cursor_ + (is_gap(window_.symbols[cursor_]) ? 1 : 0);
    return next_begin == window_.size ? decoder_.position() : decoder_.offset(next_begin);
}

// The stacks before this symbol are *closed*: they are final, and so are their ends in the text. In
// ཀ་ཁ the ཁ is not, since a vowel may follow. Nor is either s of a final ß, which share their end.
std::size_t Scanner::closed() const {
    std::size_t at = decoder_.open();
    while (at > cursor_ && window_.offsets[at - 1] == window_.offsets[at]) --at;
    return at < window_.size ? decoder_.stack_start(at) : at;
}

// The first symbol whose hits begin at the same byte as those at `at`. The selector takes them
// together.
std::size_t Scanner::group_start(std::size_t at) const {
    if (at <= cursor_) return cursor_;
    at = decoder_.stack_start(at);
    while (at > cursor_ && window_.offsets[decoder_.stack_start(at - 1)] == window_.offsets[at]) {
        at = decoder_.stack_start(at - 1);
    }
    return std::max(at, cursor_);
}

// A begin is settled if even the longest pattern, a particle and what the model reads after them
// would end among the closed stacks.
std::size_t Scanner::beyond_reach() const {
    const std::size_t reach =
        plan_.longest() + kMaxParticleSymbols + (plan_.rules.judged ? kJudgeReach : 0);
    const std::size_t end = closed();
    return group_start(end > reach ? end - reach : 0);
}

// A begin is *stale* once kMaxHitBytes have been read since, as in ཀ and 30,000 tshegs. What is not
// a hit by then is none, so a stream need hold nothing back for it.
std::size_t Scanner::past_stale(std::size_t bound) const {
    // No hit begins at a gap, and the next stack may yet take the place of an open one.
    const bool in_gap = window_.size > 0 && is_gap(window_.symbols[window_.size - 1]);
    while (bound < window_.size - (in_gap ? 1 : 0) &&
           decoder_.position() - decoder_.offset(decoder_.stack_start(bound)) > kMaxHitBytes)
        ++bound;
    return bound;
}

// A begin is *dead* if no pattern starts with the text from there to the end, as ཀ in ཀ་ཉི་ with
// ཉི་མ listed. Looking stops after `budget` compared symbols, which keeps time linear.
std::size_t Scanner::past_dead(std::size_t bound, std::size_t budget) const {
    const std::size_t end = closed();
    for (std::size_t work = 0; bound < end && work < budget; ++bound) {
        if (plan_.rules.at_units && (window_.edges[bound] & kUnitStarts) == 0) continue;
        if (may_grow(bound, work) || (plan_.rules.judged && awaits_context(bound, work))) break;
    }
    return group_start(bound);
}

// Whether later text could make, lengthen or undo a hit that begins here.
bool Scanner::may_grow(std::size_t begin, std::size_t& work) const {
    const std::size_t end = closed();
    const std::span<const Symbol> symbols{window_.symbols + begin, end - begin};
    const bool ends_in_gap = end + 1 == window_.size && is_gap(window_.symbols[end]);
    // The last closed symbols may be the start of a particle.
    if (!ends_in_gap && symbols.size() <= kMaxParticleSymbols) return true;
    return plan_.either([&](const Lexicon& lexicon) {
        return ends_in_gap ? lexicon.continues_over_gap(symbols, decoder_, work)
                           : lexicon.has_prefix(symbols.first(symbols.size() - kMaxParticleSymbols),
                                                0, work);
    });
}

// Whether the model may yet see more after a hit that begins here. It sees nothing past a gap that
// is no joint.
bool Scanner::awaits_context(std::size_t begin, std::size_t& work) const {
    return plan_.either([&](const Lexicon& lexicon) {
        work += lexicon.longest();
        Candidate candidate{};
        if (lexicon.search(window_, begin, begin + 1, &candidate) == 0) return false;
        for (std::size_t at = begin + lexicon.form(candidate.pattern).size; at < window_.size;
             ++at) {
            const Symbol symbol = window_.symbols[at];
            if (is_gap(symbol) && symbol != kJoint &&
                (at < decoder_.open() || !decoder_.gap_may_become(kJoint)))
                return false;
        }
        return true;
    });
}

}  // namespace tsheg::detail
