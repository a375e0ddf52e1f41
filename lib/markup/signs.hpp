// Watches a text, as it is read, for signs that its markup was not enough to reach the words.
#pragma once

#include "markup/layer.hpp"

namespace tsheg::detail {

/// Warns if a passage is plainly written in a further markup, as in {"t": "ཉི་<b>མ</b>"}. The signs
/// are letters in escapes, and a tag of HTML near Tibetan letters or between words.
class InnerMarkupWatch {
public:
    /// `leaf` comes from the markup `outer`, through `inner` unless that is none.
    InnerMarkupWatch(Series& leaf, Markup outer, Markup inner)
        : leaf_(leaf), outer_(outer), inner_(inner) {}

    /// Looks at what the leaf has gained.
    void look();
    /// The first seen byte that may yet be warned of.
    std::size_t needed() const { return has_warned_ ? leaf_.passages.end() : checked_; }

private:
    void warn(std::size_t seen, Markup markup);

    Series& leaf_;
    const Markup outer_;
    const Markup inner_;
    std::size_t checked_ = 0;
    bool has_warned_ = false;
};

/// Notes in a Tally whether the text has Tibetan letters, and whether its passages have.
class HiddenTibetanWatch {
public:
    /// Looks at what the text and its leaves have gained.
    void look(const Source& text, std::span<Series* const> leaves, Tally& tally);

private:
    std::size_t checked_ = 0;
    std::array<std::size_t, 4> checked_in_leaf_{};
};

}  // namespace tsheg::detail
