// Each piece of advice, once followed, gives a match: on seeded lists, texts and options.
#include <algorithm>
#include <cstdlib>
#include <set>

#include "base/utf8_text.hpp"
#include "diagnose/helpers.hpp"
#include "support/random_text.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(advice)

unsigned seed_count() {
    const char* const count = std::getenv("TSHEG_SEEDS");
    return count == nullptr ? 400 : static_cast<unsigned>(std::stoul(count));
}

// The arguments of a Filter.
struct Setup {
    std::vector<std::string> words;
    Options options;
    std::vector<std::string> allow;

    explicit Setup(RandomText& random) {
        const auto fill = [&](std::vector<std::string>& list, std::size_t size) {
            while (list.size() < size) {
                std::string entry = random.text(1 + random.below(4));
                if (detail::is_well_formed(entry)) list.push_back(std::move(entry));
            }
        };
        fill(words, 1 + random.below(5));
        fill(allow, random.below(4));
        for (const std::string_view option : {"select", "boundary", "particles", "per_line"}) {
            const std::vector<std::string_view> values = option_values(option);
            set_option(options, option, values[random.below(values.size())]);
        }
        options.strictness = static_cast<double>(random.below(5)) / 4;
        if (options.boundary != Boundary::none && random.below(4) == 0)
            options.engine = Engine::syllable;
    }

    Setup following(const Advice& advice) const {
        Setup next = *this;
        for (const Setting& setting : advice.settings)
            set_option(next.options, setting.option, setting.value);
        next.allow.clear();
        for (std::size_t entry = 0; entry < allow.size(); ++entry) {
            if (std::ranges::count(advice.disallow, entry) == 0) next.allow.push_back(allow[entry]);
        }
        if (!advice.entry.empty()) next.words.push_back(advice.entry);
        return next;
    }

    std::vector<Match> find(std::string_view text) const {
        return Filter{WordList{words}, options, WordList{allow}}.find(text);
    }
};

// The entries, each between random pieces, and now and then with another gap for a tsheg.
std::string text_near(const Setup& setup, RandomText& random) {
    std::string text;
    for (std::string entry : setup.words) {
        if (const auto at = entry.find("་"); at != entry.npos && random.below(2) == 0)
            entry.replace(at, 3, std::array{" ", "། ", "་\n", "\n"}[random.below(4)]);
        text += random.text(random.below(4)) + entry + random.text(random.below(3)) + "་";
    }
    return text;
}

// Whether the finding's entry, or the one that its advice adds, is reported at its span. An added
// entry may fold to the same as an earlier one, and is then reported as that.
bool is_reported(const Finding& finding, const std::vector<Match>& matches) {
    return std::ranges::any_of(matches, [&](const Match& match) {
        return match.begin == finding.span->begin && match.end == finding.span->end &&
               (match.entry == finding.entry || !finding.advice.entry.empty());
    });
}

// The advice with one part left out, for each part but `select` and `engine`.
std::vector<Advice> lesser(const Advice& advice) {
    std::vector<Advice> all;
    for (std::size_t i = 0; i < advice.settings.size(); ++i) {
        if (advice.settings[i].option == "select" || advice.settings[i].option == "engine")
            continue;
        std::vector<Setting>& settings = all.emplace_back(advice).settings;
        settings.erase(settings.begin() + static_cast<std::ptrdiff_t>(i));
    }
    for (std::size_t i = 0; i < advice.disallow.size(); ++i) {
        std::vector<std::size_t>& disallow = all.emplace_back(advice).disallow;
        disallow.erase(disallow.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return all;
}

BOOST_AUTO_TEST_CASE(explain_agrees_with_the_filter_and_its_advice_works) {
    std::set<std::string> advised;
    for (unsigned seed = 0; seed < seed_count(); ++seed) {
        RandomText random{seed};
        const Setup setup{random};
        const std::string text = text_near(setup, random);
        const std::vector<Match> matches = setup.find(text);
        std::size_t hits = 0;
        for (const Finding& finding :
             explain(WordList{setup.words}, text, setup.options, WordList{setup.allow})) {
            if (!finding.span) continue;
            BOOST_TEST_INFO_SCOPE("seed " << seed << ": " << summary(finding));
            hits += finding.kind == FindingKind::hit ? 1 : 0;
            const Advice& advice = finding.advice;
            BOOST_TEST_REQUIRE(is_reported(finding, setup.following(advice).find(text)));
            for (const Setting& setting : advice.settings) advised.insert(setting.option);
            if (!advice.disallow.empty()) advised.insert("disallow");
            if (!advice.entry.empty()) {
                advised.insert("entry");
                continue;
            }
            BOOST_TEST_REQUIRE(is_reported(finding, matches) == (finding.kind == FindingKind::hit));
            for (const Advice& less : lesser(advice))
                BOOST_TEST_REQUIRE(!is_reported(finding, setup.following(less).find(text)));
        }
        BOOST_TEST_REQUIRE(hits == matches.size(), "seed " << seed);
    }
    for (const char* part :
         {"boundary", "particles", "per_line", "select", "engine", "disallow", "entry"})
        BOOST_TEST(advised.contains(part), "no advice had " << part);
}

BOOST_AUTO_TEST_CASE(what_check_says_never_hits_does_not_and_its_advice_works) {
    std::set<FindingKind> kinds;
    for (unsigned seed = 0; seed < seed_count(); ++seed) {
        RandomText random{seed};
        Setup setup{random};
        const std::string text = text_near(setup, random);
        const std::vector<Match> matches = setup.find(text);
        const std::vector<Finding> findings =
            check_list(WordList{setup.words}, setup.options, WordList{setup.allow});
        setup.options.per_line = false;  // the entries serve as texts, line breaks and all
        for (const Finding& finding : findings) {
            BOOST_TEST_INFO_SCOPE("seed " << seed << ": " << finding.message);
            kinds.insert(finding.kind);
            const auto has_entry = [&](const std::vector<Match>& found) {
                return std::ranges::count(found, finding.entry.value(), &Match::entry) > 0;
            };
            if (finding.kind == FindingKind::never_hits || finding.kind == FindingKind::duplicate)
                BOOST_TEST_REQUIRE(!has_entry(matches));
            if (finding.advice.settings.empty() && finding.advice.disallow.empty()) continue;
            const std::string& entry = setup.words.at(finding.entry.value());
            BOOST_TEST_REQUIRE(has_entry(setup.following(finding.advice).find(entry)));
        }
    }
    BOOST_TEST(kinds.contains(FindingKind::never_hits));
    BOOST_TEST(kinds.contains(FindingKind::shadowed));
    BOOST_TEST(kinds.contains(FindingKind::duplicate));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
