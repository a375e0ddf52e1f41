// A seeded list and text for lenient spelling and wildcards.
#pragma once

#include <set>

#include "filter/agreement.hpp"

namespace tsheg::test {

/// Entries and text are made of the same few words, each spelt in any of its ways. Seeds take turns
/// at lenient spelling, wildcards and both. Some texts are sparse, so that the prefilter works.
class VariantCase {
public:
    explicit VariantCase(unsigned seed) : random_(seed) {
        setup.options = random_options(random_);
        setup.options.spelling = seed % 3 != 1 ? Spelling::lenient : Spelling::exact;
        setup.wildcards = seed % 3 != 0;
        for (std::size_t i = 2 + below(6); i > 0; --i)
            rows_.push_back(below(kRows.size() - seed % 2 * 4));
        std::vector<std::vector<std::size_t>> phrases(1 + below(below(8) == 0 ? 40 : 5));
        const bool sparse = seed % 9 == 0 || seed % 30 == 3 || seed % 50 == 1;
        for (auto& phrase : phrases) {
            for (std::size_t i = (sparse ? 2 : 1) + below(3); i > 0; --i)
                phrase.push_back(rows_[below(rows_.size())]);
            const auto star = [&] { return setup.wildcards && below(3) == 0 ? "*" : ""; };
            std::string entry = star();
            entry += spell(phrase);
            (setup.words.empty() || below(6) != 0 ? setup.words : setup.allow)
                .push_back(entry + star());
        }
        for (std::size_t i = below(seed % 16 == 2 ? 400 : 20); i > 0; --i) {
            if (sparse) text += repeat("ཆུ་ཚོད་ལ་", below(60));
            text += spell(phrases[below(phrases.size())]);
            if (below(8) == 0) text += random_.awkward();
            text += pick({"", "", "ས", "ར", "འི", "འིའོ", "ང"});
            text += pick({"་", "་", "་", "། ", " ", "\n", ""});
        }
    }

    std::size_t below(std::size_t limit) { return random_.below(limit); }

    reference::Setup setup;
    std::string text;

private:
    // clang-format off
    static inline const std::vector<std::vector<std::string>> kRows{
        {"པ", "བ", "བ\u0F71"}, {"པ", "བ"}, {"པོ", "བོ", "བཽ", "བོོ"}, {"པའི", "བའི", "བའྀ"}, {"པར", "བར", "བས"},
        {"ཁང"}, {"བཀ", "བཀ\u0F71"}, {"དགའ", "དག\u0F71འ", "དག", "བའ"}, {"ཉི", "ཉྀ", "ཉིི", "ཉ\u0F73", "ཉིྀ"},
        {"མི", "མྱི", "མྱྀ", "མྱ", "མ\u0FB0ྱི"}, {"མེ", "མྱེ", "མཻ", "མྱཻ"}, {"པནྡི", "པཎྜི", "པཎྡི"}, {"ཤ", "ཥ", "ཀྴ", "\u0F69"},
        {"ཧུཾ", "ཧ\u0F71\u0F74\u0F83", "ཧ\u0F75ཾ"}, {"ནཿ", "ཎཱཿ"}, {"ི", "ྀ", "\u0F71", "ིཀ"},
        {"a", "A", "aa"}, {"ss", "ß", "s"}, {"é", "e", "\u0301"}, {"广", "㍿", "会"},
    };
    // clang-format on

    std::string pick(const std::vector<std::string>& some) { return some[below(some.size())]; }

    std::string spell(const std::vector<std::size_t>& phrase) {
        std::string spelt;
        for (const std::size_t row : phrase) {
            if (!spelt.empty()) spelt += below(4) == 0 ? pick({"", "", " ", "།"}) : "་";
            spelt += pick(kRows[row]);
        }
        return spelt;
    }

    RandomText random_;
    std::vector<std::size_t> rows_;
};

}  // namespace tsheg::test
