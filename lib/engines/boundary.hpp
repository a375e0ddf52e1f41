// What each Boundary asks of a search. No other code in the library compares its values, and these
// switches have no `default`, so a new value does not compile until it has its answers here.
#pragma once

#include "tsheg/error.hpp"
#include "tsheg/options.hpp"

namespace tsheg::detail {

struct BoundaryRules {
    bool at_units;  // a hit begins where a unit starts, and ends with one or before a particle
    bool judged;    // the model of word edges must accept it too
};

inline BoundaryRules rules_of(Boundary boundary) {
    switch (boundary) {
        case Boundary::syllable:
            return {.at_units = true, .judged = false};
        case Boundary::word:
            return {.at_units = true, .judged = true};
        case Boundary::none:
            return {.at_units = false, .judged = false};
    }
    throw Error("the options hold a number that is no Boundary.");
}

}  // namespace tsheg::detail
