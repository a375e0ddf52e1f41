// Finds where a text can be cut: after a gap that no pattern can span.
#include <utility>

#include "decode/decoder.hpp"
#include "filter/build/plan.hpp"

namespace tsheg {

std::size_t Filter::next_cut(std::string_view text, std::size_t from) const {
    using namespace detail;
    Decoder decoder{plan_->kernel, Encoding::utf8, plan_->options.per_line};
    const Window& window = decoder.window();
    const Source source{text.substr(std::min(from, text.size()))};
    // The first stack may be the tail of one that was cut, so only what follows a gap is trusted.
    bool trusted = false;
    std::size_t at = 0;
    for (bool more = true; more;) {
        more = decoder.decode(source, false);
        for (; at + 1 < decoder.open(); ++at) {
            const Symbol* const gap = window.symbols + at;
            if (!is_gap(*gap) || !std::exchange(trusted, true)) continue;
            // The model of word edges reads across a joint.
            const bool spanned =
                (plan_->rules.judged && *gap == kJoint) ||
                plan_->either([gap](const Lexicon& lexicon) { return lexicon.may_hold(gap); });
            if (!spanned && window.offsets[at] != window.offsets[at + 1])
                return from + decoder.offset(at + 1);
        }
        if (at > 1) decoder.drop(std::exchange(at, 1) - 1);
    }
    return std::string_view::npos;
}

}  // namespace tsheg
