// A *sublist* is the part of a list that is searched in one way, with a Lexicon of its own.
//
// By default a list has one, the *plain* sublist. Wildcards and lenient spelling add others, so
// that they cost nothing where they are not used. With both on, the list ཁང་པ, prize*, *coin has
// four:
//
//   plain        ཁང་པ
//   open end     prize
//   open start   coin
//   respelt      ཁང་པ     searched in the respelt text, where it also finds ཁང་བ
//
// No entry is in more than four sublists, however many of its letters have variants.
#pragma once

#include "engines/boundary.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::detail {

struct Sublist {
    OpenEnds open;         // where its entries have wildcards
    bool stems = false;    // with an open end: the stems, which unlike the entries need a particle
    bool respelt = false;  // by the rules of decode/lenient.hpp
    bool starts_with_ba = false;  // if respelt: the entries whose first symbol `was_ba`

    /// Whether a pattern must stand at the start of a unit.
    bool checks_start(BoundaryRules rules) const { return rules.at_units && !open.start; }

    /// Whether a unit's end, or a particle, must follow a pattern.
    bool checks_end(BoundaryRules rules) const { return rules.at_units && (!open.end || stems); }
};

}  // namespace tsheg::detail
