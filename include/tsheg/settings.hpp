// All options by name, as the command, C, Python and Java set them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tsheg/error.hpp"
#include "tsheg/export.h"
#include "tsheg/mask.hpp"
#include "tsheg/options.hpp"
#include "tsheg/search.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {

/// Every option there is, for a program that reads them from text, such as a configuration file.
///
///     tsheg::Settings settings;
///     settings.set("particles", "all");
///     settings.set("markup", "json+html");
///     const tsheg::Filter filter{tsheg::WordList{"ཆུ"}, settings.filter};
struct TSHEG_API Settings {
    Options filter = {};      ///< what a Filter finds
    ListOptions list = {};    ///< how its lists are read
    InputOptions input = {};  ///< how a Search reads
    Mask mask = {};           ///< what stands for a hit

    /// Sets an option by its name in C, such as "list_separator". A switch takes "true" or "false".
    /// "field", "include" and "exclude" add a value each time, and "" clears them. Throws an Error
    /// that says what is valid, and then changes nothing.
    void set(std::string_view option, std::string_view value);

    /// The options that `set` takes. The views are of static, NUL-terminated strings.
    static std::vector<std::string_view> names();
    /// The values to offer for an option; none if it takes a number or any text. Likewise static.
    static std::vector<std::string_view> values(std::string_view option);
};

/// An option and its value as a user of an interface writes them, such as `--markup json` or
/// `markup="json"`. The value may be empty.
TSHEG_API std::string spell(const Setting& setting, Interface names);

}  // namespace tsheg
