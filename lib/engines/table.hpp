// The table of engines.
#pragma once

#include "engines/searcher.hpp"

namespace tsheg::detail {

struct EngineRow {
    Engine engine;
    std::string_view name;
    std::unique_ptr<Searcher> (*build)(const SearcherInput& input);
    bool serves_any_boundary;
};

/// Every engine, the fastest first.
std::span<const EngineRow> engines();

/// The engine that `options` ask for. Throws an Error if it cannot serve them.
const EngineRow& choose_engine(const Options& options);

}  // namespace tsheg::detail
