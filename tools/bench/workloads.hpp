// The lists and texts that the benchmarks make, from the data folder and Debian's fortunes.
#pragma once

#include <set>

#include "measure.hpp"

namespace bench {

inline std::string chinese_text() { return read_file("/usr/share/games/fortunes/chinese"); }

inline std::string english_text() {
    std::string text;
    for (const char* name : {"art", "computers", "cookie", "definitions", "literature", "people",
                             "science", "songs-poems", "wisdom", "work"})
        text += read_file(std::string{"/usr/share/games/fortunes/"} + name);
    return text;
}

/// Lines of Tibetan, Chinese and English in turn, a third of the bytes each, with some emoji.
inline std::string mixed_text(const Data& data) {
    const std::string sources[] = {data.text("kangyur"), chinese_text(), english_text()};
    const std::size_t share = std::min({sources[0].size(), sources[1].size(), sources[2].size()});
    std::size_t taken[3] = {};
    std::string text;
    for (std::size_t line = 0;; ++line) {
        const auto behind = std::min_element(taken, taken + 3) - taken;
        const std::size_t end = sources[behind].find('\n', taken[behind]);
        if (end >= share) return text;
        text.append(sources[behind], taken[behind], end + 1 - taken[behind]);
        if (line % 10 == 0) text += line % 20 == 0 ? "😀" : "❤️";
        taken[behind] = end + 1;
    }
}

/// Adds `count` of a text's words, at even steps through the sorted set of them. A word is a whole
/// run of `least` to `most` characters, each of `width` bytes and led by one from `low` to `high`.
struct WordSampler {
    unsigned char low, high;
    std::size_t width, least, most;

    void add(std::string_view text, std::size_t count, std::vector<std::string>& entries) const {
        std::set<std::string_view> distinct;
        const auto leads = [this](unsigned char byte) { return byte >= low && byte <= high; };
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::size_t begin = at;
            while (at < text.size() && leads(text[at])) at += width;
            if (at - begin >= least * width && at - begin <= most * width)
                distinct.insert(text.substr(begin, at - begin));
        }
        const std::vector<std::string_view> words{distinct.begin(), distinct.end()};
        for (std::size_t i = 0; i < count; ++i)
            entries.emplace_back(words.at(i * words.size() / count));
    }
};

inline tsheg::WordList list_named(const Data& data, const std::string& name) {
    constexpr WordSampler kChinese{0xE4, 0xE9, 3, 2, 4};
    constexpr WordSampler kEnglish{'a', 'z', 1, 4, 12};
    std::vector<std::string> entries;
    if (name == "one_word") {
        // The first of them that occurs.
        const tsheg::WordList ten = data.list("words_10");
        const auto matches = tsheg::Filter{ten}.find(data.text("kangyur"));
        entries.emplace_back(ten.entry(std::ranges::min(matches, {}, &tsheg::Match::entry).entry));
    } else if (name == "chinese_1000") {
        kChinese.add(chinese_text(), 1000, entries);
    } else if (name == "three_scripts_1000") {
        const tsheg::WordList tibetan = data.list("words_1000");
        for (std::size_t i = 0; i < tibetan.size(); i += 3) entries.emplace_back(tibetan.entry(i));
        kChinese.add(chinese_text(), 333, entries);
        kEnglish.add(english_text(), 333, entries);
    } else {
        return data.list(name);
    }
    return tsheg::WordList{entries};
}

inline std::string text_named(const Data& data, const std::string& name) {
    return name == "mixed"         ? mixed_text(data)
           : name == "fortunes-zh" ? chinese_text()
                                   : data.text(name);
}

}  // namespace bench
