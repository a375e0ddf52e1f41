// Text that is written in a way that no search reads through, and how to mend each way.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "diagnose/text_signs.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// Which signs are worth a warning.
struct WantedEscapes {
    bool tibetan = true;  ///< Tibetan as bytes, `\xe0\xbd\x86`, or as Latin-1
    bool percent = true;  ///< Tibetan as in a link, `%E0%BD%86`
    bool latin = true;    ///< a colour code in front of a Latin word
};

struct EscapeSign {
    Span span;
    bool WantedEscapes::*kind;  ///< null for a colour code between letters of another script
    std::string wording;
    Advice advice;
};

/// The sign that ends first in the UTF-8 `text`.
std::optional<EscapeSign> find_escape_sign(std::string_view text, const WantedEscapes& wanted);

/// The wording for an `escape` such as \u0f46 in a text that is not JSON, such as YAML.
std::string outside_json(std::string_view escape);

}  // namespace tsheg::detail
