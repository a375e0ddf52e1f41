// Texts whose words people have marked, for the accuracy benchmark.
#pragma once

#include <array>
#include <unordered_set>

#include "measure.hpp"

namespace bench {

using Place = std::pair<std::size_t, std::size_t>;

constexpr std::string_view kTsheg = "་";

/// Whether a text starts with a Tibetan letter, from ཀ to ཬ.
inline bool starts_with_letter(std::string_view text) { return text >= "ཀ" && text < "\u0F6D"; }

struct MarkedText {
    std::string text;
    std::vector<Place> words;  // each without its last tsheg, as a hit is
    std::unordered_set<std::size_t> begins, ends;

    std::string_view at(Place place) const {
        return std::string_view{text}.substr(place.first, place.second - place.first);
    }

    /// The ས of ངས is marked as a word, but it is not the dictionary's ས, "earth".
    bool is_fused_particle(Place word) const {
        return (at(word) == "ས" || at(word) == "ར") && ends.count(word.first) != 0;
    }

    void mark(Place word) {
        while (at(word).ends_with(kTsheg)) word.second -= kTsheg.size();
        words.push_back(word);
        begins.insert(word.first);
        ends.insert(word.second);
    }
};

/// The words of NAME.txt that NAME_words.tsv lists, and that begin from byte `from` to before `to`.
inline MarkedText read_marked(const Data& data, const std::string& name, std::size_t from = 0,
                              std::size_t to = SIZE_MAX) {
    MarkedText marked;
    marked.text = data.text(name).substr(from);
    std::istringstream table{read_file(data.path(name + "_words.tsv"))};
    std::string part_of_speech;
    for (std::size_t begin = 0, end = 0; table >> begin >> end >> part_of_speech;)
        if (begin >= from && begin < to) marked.mark({begin - from, end - from});
    return marked;
}

/// Whether `word` is written onto the `text` before it with no tsheg. ས is also a noun, "earth", so
/// it fuses only after a vowel, a subjoined letter, འ or a syllable of one letter.
inline bool fuses(std::string_view text, std::string_view word) {
    constexpr std::array<std::string_view, 6> kAlways{"ར", "འི", "འོ", "འམ", "འང", "འིས"};
    if (word != "ས") return std::ranges::count(kAlways, word) != 0;
    const std::string_view last = text.substr(text.size() - word.size());
    return !starts_with_letter(last) || last == "འ" || text.size() < 2 * word.size() ||
           text.substr(text.size() - 2 * word.size()).starts_with(kTsheg);
}

/// A text in which a space stands for each word's last tsheg, with the tshegs put back.
inline MarkedText read_spaced(const Data& data, const std::string& name) {
    MarkedText marked;
    std::istringstream tokens{data.text(name)};
    bool after_word = false;
    for (std::string token; tokens >> token;) {
        const std::vector<tsheg::Span> syllables = tsheg::syllables(token);
        if (!after_word || !starts_with_letter(token)) {
            marked.text += ' ';
        } else if (!fuses(marked.text, token)) {
            marked.text += kTsheg;
        }
        const std::size_t start = marked.text.size();
        marked.text += token;
        after_word = !syllables.empty() && syllables.back().end == token.size();
        if (!syllables.empty())
            marked.mark({start + syllables.front().begin, start + syllables.back().end});
    }
    return marked;
}

}  // namespace bench
