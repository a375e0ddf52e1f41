#include "diagnose/relaxations.hpp"

#include <array>
#include <utility>

#include "diagnose/probe.hpp"

namespace tsheg::detail {
namespace {

using Settings = std::vector<Setting>;

constexpr std::array kStrictnessSteps{"0.9",   "0.8",   "0.7",   "0.6",  "0.5",  "0.4",
                                      "0.3",   "0.2",   "0.1",   "0.05", "0.02", "0.01",
                                      "0.005", "0.002", "0.001", "0"};

Options with(Options options, const Settings& settings) {
    for (const Setting& setting : settings) set_option(options, setting.option, setting.value);
    return options;
}

// Each of `mild`, and then all of them again with `setting`.
std::vector<Settings> without_and_with(const std::vector<Settings>& mild, const Setting& setting) {
    std::vector<Settings> all = mild;
    for (const Settings& settings : mild) all.emplace_back(settings).push_back(setting);
    return all;
}

// The changes to where a hit may begin and end, the mildest first.
std::vector<Settings> edge_changes(const Options& options) {
    const auto and_particles = [&](const std::vector<Settings>& mild) {
        return options.particles == Particles::all ? mild
                                                   : without_and_with(mild, {"particles", "all"});
    };
    std::vector<Settings> changes(1);
    switch (options.boundary) {
        case Boundary::none:
            // No particle is known there, so དགའ misses in དགས.
            for (const Settings& more : and_particles({Settings{{"boundary", "syllable"}}}))
                changes.push_back(more);
            break;
        case Boundary::word:
            for (const char* step : kStrictnessSteps) {
                const Settings lower{{"strictness", step}};
                if (with(options, lower).strictness < options.strictness) changes.push_back(lower);
            }
            [[fallthrough]];
        case Boundary::syllable:
            changes = and_particles(changes);
            changes.push_back({{"boundary", "none"}});
            break;
    }
    return changes;
}

}  // namespace

std::vector<Relaxation> relaxations(const Options& options) {
    std::vector<Settings> changes = edge_changes(options);
    if (options.spelling == Spelling::exact) {
        // It is milder than any of those, so each is tried with it before the next is tried at all.
        for (const Settings& settings : std::exchange(changes, {})) {
            for (const Settings& one : without_and_with({settings}, {"spelling", "lenient"}))
                changes.push_back(one);
        }
    }
    if (options.per_line) changes = without_and_with(changes, {"per_line", "false"});
    std::vector<Relaxation> all;
    for (Settings& settings : changes) {
        if (!settings.empty() && !engine_serves(with(options, settings)))
            settings.push_back({"engine", "auto"});
        all.push_back({settings, with(options, settings)});
    }
    return all;
}

std::vector<Options> loosest_options(Spelling spelling) {
    return {{.particles = Particles::all, .spelling = spelling},
            {.boundary = Boundary::none, .spelling = spelling}};
}

}  // namespace tsheg::detail
