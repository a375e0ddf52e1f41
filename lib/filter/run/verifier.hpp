// Decides whether a form that stands at a place is a hit, and finds its bytes.
//
// With ཉི་མ listed, an engine offers the start of both ཉི་མའི and ཉི་མང. In the first a particle
// follows, so there is a hit, which ends before འི. The second is none.
#pragma once

#include <optional>

#include "decode/decoder.hpp"
#include "filter/build/plan.hpp"

namespace tsheg::detail {

/// A hit is settled within this many bytes of its first, or is no hit.
constexpr std::size_t kMaxHitBytes = 65536;

/// What `Verifier::end_of` gives for a form that is no hit. No hit is empty, so none ends here.
constexpr std::size_t kNoHit = 0;

/// Serves one state of the decoder's window. Places are indexes into it, and offsets are bytes of
/// the text.
class Verifier {
public:
    /// No place that is asked about lies before `from`.
    Verifier(const Plan& plan, const Decoder& decoder, const Source& source, std::size_t from)
        : plan_(plan),
          decoder_(decoder),
          source_(source),
          text_(decoder.window()),
          position_(decoder.position()),
          simple_(plan.rules.at_units && !plan.rules.judged && !is_long(from)) {
        if (plan.rules.judged) scorer_.emplace(decoder.window());
    }

    /// The offset at which a hit at this place begins.
    [[gnu::always_inline]] std::size_t begin_of(std::size_t place) const {
        return offset(plan_.rules.at_units ? place : decoder_.stack_start(place));
    }

    /// The offset at which the form's hit ends, or kNoHit.
    std::size_t end_of(std::size_t place, const Form& form) const {
        if (simple_) return simple_end_of(place, form);
        if (plan_.rules.at_units && !ends_rightly(place + form.size, form)) return kNoHit;
        const std::size_t next = after(place, form);
        return end_of(place, next, next);
    }

    /// The same for a hit whose ending has been checked, and whose last stack ends at the place
    /// `next`. It is certain only once the stacks before the place `settled` are.
    std::size_t end_of(std::size_t place, std::size_t next, std::size_t settled) const {
        return passes_rare_checks(place, next, settled) ? end_before(next) : kNoHit;
    }

    /// As the first, for a verifier that `is_simple`.
    [[gnu::always_inline]] std::size_t simple_end_of(std::size_t place, const Form& form) const {
        const std::size_t next = place + form.size;
        assert(simple_ && next <= text_.size);
        return ends_rightly(next, form) ? end_before(next) : kNoHit;
    }

    /// A hint that `end_of` will soon be asked about this form.
    void prepare(std::size_t place, const Form& form) const {
        if (scorer_) scorer_->prepare(place, place + form.size);
    }

    /// The place after the form, or after its last stack if hits widen.
    std::size_t after(std::size_t place, const Form& form) const {
        std::size_t next = place + form.size;
        while (!plan_.rules.at_units && next < text_.size && !decoder_.starts_stack(next)) ++next;
        return next;
    }

    /// Whether the symbols at two places come from one character, as the two of ß do.
    bool same_character(std::size_t a, std::size_t b) const {
        return text_.offsets[a] == text_.offsets[b];
    }

    /// Whether the symbol at a place comes from the same character as the one before.
    bool splits_character(std::size_t place) const {
        return place - 1 < text_.size - 1 && same_character(place - 1, place);
    }

    /// Whether hits begin and end at their own symbols, and cost little to verify.
    bool is_simple() const { return simple_; }

private:
    std::size_t offset(std::size_t place) const {
        return Decoder::widen(text_.offsets[place], position_);
    }

    // Whether so much has been read since a place that kMaxHitBytes could matter.
    bool is_long(std::size_t place) const { return position_ - begin_of(place) > kMaxHitBytes; }

    [[gnu::always_inline]] bool ends_rightly(std::size_t next, const Form& form) const {
        return (ending_at(text_.symbols + next, text_.edges + next) & form.endings) != 0;
    }

    // Nearly always a hit ends where the next symbol's character starts. That is sure if the two
    // are so close that the fold can have removed nothing between them: 2 bytes apart, or 3 after
    // Tibetan.
    [[gnu::always_inline]] std::size_t end_before(std::size_t next) const {
        if (next < text_.size) [[likely]] {
            const std::uint32_t bytes = text_.offsets[next] - text_.offsets[next - 1];
            const std::uint32_t most = text_.symbols[next - 1] >= kFirstTibetan ? 3 : 2;
            if (bytes - 1 < most) [[likely]]
                return offset(next);
        }
        return read_end(next - 1);
    }

    std::size_t read_end(std::size_t last) const;
    bool passes_rare_checks(std::size_t place, std::size_t next, std::size_t settled) const;
    bool settles_in_time(std::size_t limit, std::size_t next) const;
    bool is_word_within(std::size_t limit, std::size_t place, std::size_t next) const;

    const Plan& plan_;
    const Decoder& decoder_;
    const Source source_;
    const Planes text_;
    const std::size_t position_;
    const bool simple_;  // only endings need checking
    mutable std::optional<Scorer> scorer_;
    // Many hits may end before one long run of joiners, so the last end that was read is kept.
    mutable std::size_t known_character_ = Decoder::kUnknown;
    mutable std::size_t known_end_ = 0;
};

}  // namespace tsheg::detail
