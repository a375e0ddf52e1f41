// The automata against brute force, on every small set of short patterns.
#include <boost/test/unit_test.hpp>
#include <map>
#include <random>
#include <set>
#include <string>

#include "engines/decoded.hpp"
#include "engines/table.hpp"

namespace tsheg::detail::automata_tests {
namespace {

using Strings = std::vector<std::string>;

Strings all_strings(const Strings& letters, std::size_t longest) {
    Strings strings{""};
    std::size_t stem = 0;
    for (std::size_t length = 0; length < longest; ++length) {
        for (const std::size_t end = strings.size(); stem < end; ++stem) {
            for (const std::string& letter : letters) strings.push_back(strings[stem] + letter);
        }
    }
    return strings;
}

// A de Bruijn sequence: one text that holds every string of `length` letters.
std::string text_of_all_strings(const Strings& letters, std::size_t length) {
    std::map<std::string, std::size_t> times_left;
    std::string last(length - 1, static_cast<char>(letters.size() - 1));
    std::string text;
    for (std::size_t i = 1; i < length; ++i) text += letters.back();
    while (times_left[last] < letters.size()) {
        const std::size_t letter = times_left[last]++;
        text += letters[letter];
        last = last.substr(1) + static_cast<char>(letter);
    }
    return text;
}

struct Named {
    std::string name;
    Decoded decoded;
};

std::vector<Named> decode(const Strings& strings) {
    std::vector<Named> all;
    for (const std::string& string : strings) all.push_back({string, Decoded{string}});
    return all;
}

// Those of `strings` that can be patterns, each once.
std::vector<Named> patterns_among(const Strings& strings) {
    std::vector<Named> patterns = decode(strings);
    std::set<std::vector<Symbol>> seen;
    std::erase_if(patterns, [&](const Named& pattern) {
        const Decoded& decoded = pattern.decoded;
        return decoded.size == 0 || is_gap(decoded.symbols[0]) ||
               is_gap(decoded.symbols[decoded.size - 1]) || !seen.insert(decoded.symbols).second;
    });
    return patterns;
}

class Trial {
public:
    Trial(const std::vector<const Named*>& set, Boundary boundary) : boundary_(boundary) {
        for (const Named* named : set) {
            const Decoded& decoded = named->decoded;
            const bool open = decoded.symbols[decoded.size - 1] == tibetan_symbol(kLetterKa);
            patterns_.push_back(decoded.pattern(open ? kBareEnding | kSaOrRa : kBareEnding));
            names_ += '"' + named->name + "\" ";
        }
        patterns_ = sorted(patterns_);
        for (const EngineRow& row : engines()) {
            if (row.engine == Engine::syllable) continue;
            searchers_.emplace_back(row.engine, row.build({patterns_, boundary, active_kernel()}));
        }
    }

    // Searches `text` in ranges of `range` begins, and returns the hits that had to be found.
    std::size_t check(Named& text, std::size_t range) {
        text.decoded.show_in(window_);
        std::size_t total = 0;
        for (std::size_t from = 0; from < window_.size; from += range) {
            const std::size_t to = std::min(window_.size, from + range);
            brute_force(from, to);
            total += expected_.size();
            for (const auto& [engine, searcher] : searchers_) {
                hits_.resize(to - from);
                hits_.resize(searcher->search(window_, from, to, hits_.data()));
                if (agrees(from, to)) continue;
                BOOST_FAIL(name(engine) << " is wrong for " << names_ << "from symbol " << from
                                        << " of \"" << text.name.substr(0, 200) << '"');
            }
        }
        return total;
    }

private:
    std::size_t size(const Candidate& hit) const { return patterns_[hit.pattern].symbols.size(); }

    bool occurs(const Candidate& hit) const {
        const auto symbols = patterns_[hit.pattern].symbols;
        return (boundary_ == Boundary::none || (window_.edges[hit.begin] & kUnitStarts) != 0) &&
               hit.begin + symbols.size() <= window_.size &&
               std::equal(symbols.begin(), symbols.end(), window_.symbols + hit.begin);
    }

    bool ends_well(const Candidate& hit) const {
        const std::size_t end = hit.begin + size(hit);
        return boundary_ == Boundary::none ||
               (ending_at(window_.symbols + end, window_.edges + end) &
                patterns_[hit.pattern].endings) != 0;
    }

    void brute_force(std::size_t from, std::size_t to) {
        expected_.clear();
        for (auto begin = static_cast<std::uint32_t>(from); begin < to; ++begin) {
            for (std::uint32_t pattern = 0; pattern < patterns_.size(); ++pattern) {
                const Candidate hit{begin, pattern};
                if (occurs(hit) && ends_well(hit)) expected_.push_back(hit);
            }
        }
    }

    // Every hit is real and in order, and every expected one is a hit or a prefix of one.
    bool agrees(std::size_t from, std::size_t to) const {
        auto expected = expected_.begin();
        for (const Candidate& hit : hits_) {
            if (hit.begin < from || hit.begin >= to || !occurs(hit)) return false;
            from = hit.begin + 1;
            while (expected != expected_.end() && expected->begin == hit.begin &&
                   size(*expected) <= size(hit))
                ++expected;
        }
        return expected == expected_.end();
    }

    Boundary boundary_;
    std::string names_;
    std::vector<Pattern> patterns_;
    std::vector<std::pair<Engine, std::unique_ptr<Searcher>>> searchers_;
    Window window_;
    std::vector<Candidate> expected_;
    std::vector<Candidate> hits_;
};

void check_set(const std::vector<const Named*>& set, std::span<Named> texts, std::size_t range) {
    for (const Boundary boundary : {Boundary::syllable, Boundary::none}) {
        Trial trial{set, boundary};
        std::size_t found = 0;
        for (Named& text : texts) found += trial.check(text, range);
        if (found == 0 && boundary == Boundary::none) BOOST_FAIL("no text holds " << set[0]->name);
    }
}

void check_pairs(const std::vector<Named>& patterns, const std::string& text) {
    std::vector<Named> texts = decode({text});
    for (std::size_t a = 0; a < patterns.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b)
            check_set({&patterns[a], &patterns[b]}, texts, kMaxRange);
    }
}

// ས is also a particle. After a Latin letter, a syllable starts with no gap before it.
const Strings kLetters{"ཀ", "ས", "་", "།", " ", "a"};

}  // namespace

BOOST_AUTO_TEST_SUITE(exhaustive)

BOOST_AUTO_TEST_CASE(each_short_pattern_in_each_short_text) {
    Strings letters = kLetters;
    letters.emplace_back("ི");
    std::vector<Named> texts = decode(all_strings(letters, 4));
    texts.push_back(decode({text_of_all_strings(letters, 5)})[0]);
    const std::vector<Named> patterns = patterns_among(all_strings(letters, 3));
    BOOST_TEST(patterns.size() == 132U);
    for (const Named& pattern : patterns) check_set({&pattern}, texts, kMaxRange);
}

BOOST_AUTO_TEST_CASE(each_pair_of_short_patterns) {
    const std::vector<Named> patterns = patterns_among(all_strings(kLetters, 3));
    BOOST_TEST(patterns.size() == 66U);
    check_pairs(patterns, text_of_all_strings(kLetters, 4));
}

BOOST_AUTO_TEST_CASE(each_three_shorter_patterns) {
    const std::vector<Named> patterns = patterns_among(all_strings(kLetters, 2));
    BOOST_TEST(patterns.size() == 12U);
    std::vector<Named> texts = decode({text_of_all_strings(kLetters, 4)});
    for (std::size_t a = 0; a < patterns.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c)
                check_set({&patterns[a], &patterns[b], &patterns[c]}, texts, 7);
        }
    }
}

// Two letters make patterns that overlap each other, which is what the good-suffix rule is about.
BOOST_AUTO_TEST_CASE(each_pair_of_longer_patterns_over_two_letters) {
    const Strings letters{"ཀ", "ཁ"};
    const std::vector<Named> patterns = patterns_among(all_strings(letters, 5));
    BOOST_TEST(patterns.size() == 62U);
    check_pairs(patterns, text_of_all_strings(letters, 8));
}

// Some are longer than the longest shift that a table holds, or than a range.
BOOST_AUTO_TEST_CASE(seeded_long_patterns_in_several_scripts) {
    const Strings letters{"ཀ", "ཀ", "ཁ", "ས", "་", "་", "ི", "ཿ", "a", "水", "é", "྅", " "};
    std::mt19937 random{3};
    const auto draw = [&](std::size_t count) {
        std::string text;
        while (count-- > 0) text += letters[random() % letters.size()];
        return text;
    };
    for (const std::size_t length : {2, 4, 8, 16, 170, 400, 1200}) {
        for (int round = 0; round < 10; ++round) {
            Strings strings;
            for (int i = 0; i < 6; ++i)
                strings.push_back(letters[i % 4] + draw(length + i / 2) + letters[random() % 4]);
            std::string text;
            for (int i = 0; i < 12; ++i) text += draw(random() % (2 * length)) + strings[i % 6];
            const std::vector<Named> patterns = patterns_among(strings);
            std::vector<const Named*> set;
            set.reserve(patterns.size());
            for (const Named& pattern : patterns) set.push_back(&pattern);
            std::vector<Named> texts = decode({text});
            check_set(set, texts, round % 2 == 0 ? kMaxRange : 50 + round);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::detail::automata_tests
