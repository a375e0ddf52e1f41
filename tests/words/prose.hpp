// Seeded text of syllables that the model knows, with awkward characters among them.
#pragma once

#include "support/random_text.hpp"

namespace tsheg::test {

inline std::string random_prose(unsigned seed, std::size_t words) {
    // clang-format off
    static constexpr std::string_view kWords[] = {
        "སེམས་ཅན", "རྒྱལ་པོས", "ཆུ", "ཚོད", "པ", "པར", "པའི", "མ", "ལས", "དེར", "དགའ", "ཀྱི", "ས", "ཉི", "ཨཿ",
        "བསྒྲུབས", "བསྒྲུབའི", "བསྒྲུབའིས", "བཅོམ་ལྡན", "འདས",
    };
    // clang-format on
    RandomText random{seed};
    std::string text;
    while (words-- > 0) {
        text += kWords[random.below(std::size(kWords))];
        text += random.below(5) == 0 ? random.text(1 + random.below(3)) : "་";
    }
    return text;
}

}  // namespace tsheg::test
