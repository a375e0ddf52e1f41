// The changes of options that explain tries. A *relaxation* lifts some rules, and so may give a hit
// where there was none: ཐབ hits in ཐབས once `boundary` is `none`.
#pragma once

#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

struct Relaxation {
    std::vector<Setting> settings;
    Options options;  ///< the user's, with `settings` applied
};

/// The first changes nothing, and each comes before all that lift more than it does. So the first
/// to give a hit has no setting that the hit does not need.
std::vector<Relaxation> relaxations(const Options& options);

/// Between them, these two find every hit that any relaxation with this spelling finds, at the
/// least. Neither alone does: only the first finds དགའ in དགས, and only the second finds ཐབ in ཐབས.
std::vector<Options> loosest_options(Spelling spelling);

}  // namespace tsheg::detail
