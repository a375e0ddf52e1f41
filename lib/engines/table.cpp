#include "engines/table.hpp"

#include <string>

#include "base/message.hpp"
#include "engines/ac/ac.hpp"
#include "engines/skipping/pair_skip.hpp"
#include "engines/skipping/shift_rules.hpp"
#include "engines/skipping/skipping.hpp"
#include "engines/syllable/syllable.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

template <class Kind>
std::unique_ptr<Searcher> build(const SearcherInput& input) {
    return std::make_unique<Kind>(input);
}

// `auto` takes the first that serves. The first two are the ones that keep time linear, in the
// order that docs/performance.md measures at every list size.
constexpr std::array kEngines{
    EngineRow{Engine::syllable, "syllable", build<SyllableSearcher>, false},
    EngineRow{Engine::ac, "ac", build<AhoCorasick>, true},
    EngineRow{Engine::ac_bm2t, "ac_bm2t", build<Skipping<PairSkip>>, true},
    EngineRow{Engine::ac_sunday, "ac_sunday", build<Skipping<SundayShift>>, true},
    EngineRow{Engine::ac_bmh, "ac_bmh", build<Skipping<HorspoolShift>>, true},
    EngineRow{Engine::ac_bm, "ac_bm", build<Skipping<CommentzWalterShift>>, true},
};

}  // namespace

std::span<const EngineRow> engines() { return kEngines; }

const EngineRow& choose_engine(const Options& options) {
    for (const EngineRow& row : kEngines) {
        const bool serves = row.serves_any_boundary || rules_of(options.boundary).at_units;
        if (serves && (options.engine == Engine::automatic || options.engine == row.engine))
            return row;
    }
    throw Error("the engine " + std::string{name(options.engine)} + " cannot serve " +
                option("boundary", "none") + ". Choose " + option("engine", "auto") + " or " +
                option("engine", "ac") + ".");
}

}  // namespace tsheg::detail
