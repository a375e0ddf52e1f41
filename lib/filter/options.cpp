#include "tsheg/options.hpp"

#include <array>
#include <span>
#include <string>

#include "tsheg/error.hpp"

namespace tsheg {
namespace {

using Names = std::span<const std::string_view>;

// Each in the order of its enumeration.
constexpr std::array<std::string_view, 3> kSelects{"longest", "first", "all"};
constexpr std::array<std::string_view, 2> kBoundaries{"syllable", "none"};
constexpr std::array<std::string_view, 4> kParticles{"none", "safe", "auto", "all"};
constexpr std::array<std::string_view, 7> kEngines{"auto",   "syllable",  "ac",     "ac_bm",
                                                   "ac_bmh", "ac_sunday", "ac_bm2t"};

template <class Choice>
void choose(Choice& choice, Names names, std::string_view option, std::string_view value) {
    std::string valid;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == value) {
            choice = static_cast<Choice>(i);
            return;
        }
        valid.append(i == 0 ? "" : i + 1 < names.size() ? ", " : " or ").append(names[i]);
    }
    throw Error(std::string{option} + " cannot be \"" + std::string{value} + "\". Choose " + valid +
                ".");
}

}  // namespace

void set_option(Options& options, std::string_view option, std::string_view value) {
    if (option == "select") return choose(options.select, kSelects, option, value);
    if (option == "boundary") return choose(options.boundary, kBoundaries, option, value);
    if (option == "particles") return choose(options.particles, kParticles, option, value);
    if (option == "engine") return choose(options.engine, kEngines, option, value);
    throw Error("there is no option \"" + std::string{option} +
                "\". Choose select, boundary, particles or engine.");
}

std::string_view name(Engine engine) {
    const auto index = static_cast<std::size_t>(engine);
    if (index >= kEngines.size()) throw Error("no engine has the number " + std::to_string(index));
    return kEngines[index];
}

}  // namespace tsheg
