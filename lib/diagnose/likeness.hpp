// How near an entry comes to a text where no option makes it hit.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "diagnose/phrase.hpp"

namespace tsheg::detail {

/// An entry with the gaps that a text has between the same units. For the entry ཉི་མ, the text
/// ཉི། མའི gives ཉི།མ. Whether that hits is left to the matcher: ཉི། ཁ gives ཉི།མ too.
struct Respelling {
    std::string text;
    std::string difference;  ///< the first gap that differs, in words
};

class Likeness {
public:
    /// `text` must outlive this.
    explicit Likeness(std::string_view text);
    Likeness(const Likeness&) = delete;
    Likeness& operator=(const Likeness&) = delete;

    /// The entry's respellings for all places in the text, each once.
    std::vector<Respelling> respellings(const Phrase& entry) const;

    /// Where the entry parts from the text after agreeing longest, in words. Empty if it agrees
    /// nowhere, or somewhere to its end.
    std::string parting(const Phrase& entry) const;

    /// `span`, widened to the edges of its first and last unit.
    Span whole_units(Span span) const;

private:
    /// The indexes of the text's units that equal the entry's first.
    const std::vector<std::size_t>& starts(const Phrase& entry) const;
    /// How many of the entry's units equal the text's from `start` on, whatever the gaps.
    std::size_t agreeing(const Phrase& entry, std::size_t start) const;

    std::string_view text_;
    Phrase units_;
    std::unordered_map<std::string_view, std::vector<std::size_t>> indexes_;  // views of `units_`
};

}  // namespace tsheg::detail
