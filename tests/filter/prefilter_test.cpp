// The prefilter works only where hits are sparse, which the other property tests' texts are not.
// These texts are *filler*, which no entry starts like, with *islands* in it: entries in other
// spellings, and with awkward characters in and beside them.
#include "filter/prefilter/prefilter.hpp"

#include <map>

#include "base/utf8_text.hpp"
#include "decode/char_table.hpp"
#include "filter/agreement.hpp"
#include "filter/prefilter/account.hpp"
#include "support/needs.hpp"

namespace {

using namespace tsheg::test;
using tsheg::Encoding;
using tsheg::detail::OutlineKind;

auto needs_prefilter() {
    return needs("a vector kernel",
                 [] { return tsheg::detail::active_kernel().outline != nullptr; });
}

constexpr std::array kKinds{OutlineKind::letters, OutlineKind::syllables, OutlineKind::ideographs,
                            OutlineKind::units};

// Each row has ways to write one unit, or a few. The Tibetan ones come first, then the Chinese.
// clang-format off
const std::vector<std::vector<std::string>> kSpellings{
    {"ཉི"}, {"མ"}, {"མས"}, {"དགའ"}, {"དག"}, {"པོ"}, {"བསྒྲུབས"}, {"བསྒྲུབསཀྱིསཀྱང"},
    {"ཀྱི", "ཀ\u0F72\u0FB1"}, {"ག\u0FB7", "\u0F43"}, {"ཨོཾ", "\u0F00", "ཨོ\u0F83"}, {"རྭ", "\u0F6A\u0FBA"},
    {"ཧ\u0F71\u0F74ཾ", "ཧ\u0F71\u0F74\u0F83", "ཧ\u0F83\u0F75"}, {"ིཀ"},
    {"ཧ\u0F71\u0F74", "ཧ\u0F75", "ཧ\u0F74\u0F71"}, {"ཀ\u0FB2\u0F80", "ཀ\u0F76"}, {"ན\u0F7F"}, {"ཙ\u0F39"},
    {"广告", "广\n告"}, {"水", "\u2F54"}, {"株式会社", "㍿"}, {"\u8C48", "\uF900"}, {"か"}, {"😀"}, {"ガ", "ｶﾞ"},
    {"spam", "SPAM", "Ｓｐａｍ"}, {"ss", "ß"}, {"3", "༣", "３"}, {"café", "cafe\u0301"}, {"a"}, {"$"},
};
// clang-format on
constexpr std::size_t kTibetanRows = 18;
constexpr std::size_t kChineseRows = 4;

class SparseCase {
public:
    explicit SparseCase(unsigned seed) : random_(seed), script_(static_cast<Script>(seed % 3)) {
        setup.options = random_options(random_);
        for (std::size_t i = seed % 4 == 1 ? 40 : 1 + random_.below(1 + random_.below(6)); i > 0;
             --i) {
            phrases_.push_back(random_phrase());
            (setup.words.empty() || random_.below(8) != 0 ? setup.words : setup.allow)
                .push_back(spell(phrases_.back()));
        }
        const std::size_t size = seed % 16 == 0 ? 14000 : random_.below(3000);
        for (bool island = random_.below(2) == 0; text.size() <= size; island = !island)
            text += island ? random_island() : random_filler();
    }

    std::size_t below(std::size_t limit) { return random_.below(limit); }

    reference::Setup setup;
    std::string text;

private:
    enum class Script { tibetan, chinese, any };  // what entries are mostly written in

    // Rows of kSpellings, each with the gap before it.
    using Phrase = std::vector<std::pair<std::string, std::size_t>>;

    std::string pick(const std::vector<std::string>& some) { return some[below(some.size())]; }

    Phrase random_phrase() {
        Phrase phrase;
        for (std::size_t i =
                 (script_ == Script::any || below(4) == 0 ? 1 : 2) + below(below(6) == 0 ? 9 : 2);
             i > 0; --i) {
            const Script script = below(phrase.empty() ? 200 : 12) == 0 ? Script::any : script_;
            std::size_t row = script == Script::tibetan   ? below(kTibetanRows)
                              : script == Script::chinese ? kTibetanRows + below(kChineseRows)
                                                          : below(kSpellings.size());
            // A list with an entry of only such rows would have no prefilter.
            while (phrase.empty() && kSpellings[row][0].find_first_of("$\xE3\xF0") == 0 &&
                   below(20) != 0)
                --row;
            phrase.emplace_back(phrase.empty() ? "" : pick({"་", "་", "་", " ", "།", "", ""}), row);
        }
        return phrase;
    }

    std::string spell(const Phrase& phrase) {
        std::string spelt;
        for (const auto& [gap, row] : phrase) spelt += gap + pick(kSpellings[row]);
        return spelt;
    }

    std::string random_island() {
        std::string island =
            spell(phrases_[below(phrases_.size())]) + pick({"", "", "", "ས", "འི", "འིའོ", "ང"});
        for (std::size_t i = below(3); i > 0; --i) {
            std::size_t at = below(island.size() + 1);
            while (below(20) != 0 && at < island.size() && (island[at] & 0xC0) == 0x80) ++at;
            island.insert(
                at, below(4) == 0 ? repeat(pick({"་", " ", "\n", "\u200B", "─"}), 1 + below(40))
                    : below(4) == 0 ? pick({"\u200D", "\uFE0F", "🏽", "\uFF9E", "，", "々"})
                                    : std::string{random_.awkward()});
        }
        return island + pick({"་", "་", "། ", " ", "\n", ""});
    }

    std::string random_filler() {
        std::string filler;
        for (std::size_t i = below(below(4) == 0 ? 4 : 160); i > 0; --i) {
            filler += (below(10) == 0) == (script_ == Script::chinese)
                          ? pick({"ཆུ་", "ཚོད་", "ལ་", "ཡིན། ", "ཞེས་", "ཕྱིར་"})
                          : pick({"to ", "天", "天气", "好", "，", "\n", "ཟླ"});
        }
        return filler;
    }

    RandomText random_;
    Script script_;
    std::vector<Phrase> phrases_;
};

std::size_t bytes_ruled_out(const tsheg::detail::Plan& plan, std::string_view text,
                            Encoding encoding = Encoding::utf8) {
    if (!plan.outlines) return 0;
    tsheg::detail::Prefilter prefilter{plan.outlines.get(), plan.kernel, encoding};
    std::size_t ruled_out = 0;
    for (std::size_t position = 0; position < text.size();) {
        const auto [begin, end] = prefilter.next({text}, position, true);
        ruled_out += begin - position;
        position = end;
    }
    return ruled_out;
}

std::string outline_of(OutlineKind kind, std::string_view text, Encoding encoding = Encoding::utf8,
                       const Kernel& kernel = tsheg::detail::active_kernel()) {
    std::vector<std::uint8_t> bytes(text.size() + tsheg::detail::kKernelSlack);
    std::vector<std::uint64_t> kept(text.size() / 64 + 3);
    tsheg::detail::Outline outline{kind, bytes.data(), 0, kept.data(), encoding};
    kernel.outline(tsheg::detail::alphabet().tables,
                   reinterpret_cast<const std::uint8_t*>(text.data()), text.size(), outline);
    return {bytes.data(), bytes.data() + outline.size};
}

// Returns how many pieces of the text, cut at any byte, were ruled out as a whole.
std::size_t check_short_texts(SparseCase& sparse, const tsheg::Filter& filter) {
    const auto& plan = tsheg::detail::Plan::of(filter);
    std::size_t ruled_out = 0;
    for (int i = 0; i < 12; ++i) {
        const std::string piece =
            sparse.text.substr(sparse.below(sparse.text.size()), sparse.below(120));
        const Utf16Text wide{piece, i % 4 == 1 ? Encoding::utf16le : Encoding::utf16be};
        if (!tsheg::detail::Prefilter::rules_out(plan.outlines.get(),
                                                 i % 2 == 0 ? piece : wide.bytes(),
                                                 i % 2 == 0 ? Encoding::utf8 : wide.encoding))
            continue;
        ++ruled_out;
        // A stream has no such short cut.
        BOOST_TEST_REQUIRE(stream(filter, piece, [] { return 200; }).matches.empty());
    }
    return ruled_out;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(prefilter)

BOOST_AUTO_TEST_CASE(sparse_texts_agree_with_the_reference,
                     *needs("a vector kernel", [] { return kernels().size() > 1; })) {
    std::vector<const Kernel*> vector_kernels = kernels();
    std::erase(vector_kernels, &tsheg::detail::kPortableKernel);
    std::map<OutlineKind, std::size_t> ruled_out;
    std::map<OutlineKind, std::size_t> ruled_out_of_utf16;
    std::size_t matches = 0;
    std::size_t short_texts = 0;
    for (unsigned seed = 0; seed < seeds(400); ++seed) {
        SparseCase sparse{seed};
        const reference::Result expected = reference::search(sparse.setup, sparse.text);
        matches += expected.matches.size();
        // A buffer of the exact size lets AddressSanitizer see a read past its end.
        const std::vector<char> bytes(sparse.text.begin(), sparse.text.end());
        const std::string_view text{bytes.data(), bytes.size()};
        const Utf16Text wide{text, seed / 3 % 2 == 0 ? Encoding::utf16le : Encoding::utf16be};
        for (const Kernel* kernel : vector_kernels) {
            const auto all = filters(sparse.setup, *kernel);
            const tsheg::Filter& filter = all[sparse.below(all.size())];
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << kernel->name << ", "
                                          << name(filter.engine()));
            require_same({filter.find(text), filter.mask(text)}, expected);
            require_same(stream(filter, text, [&] { return sparse.below(2000); }), expected);
            require_same(
                stream(
                    filter, wide.bytes(), [&] { return sparse.below(3000); }, {}, wide.encoding),
                wide.convert(expected));
            if (wide.encoding == Encoding::utf16le)
                require_same(search_utf16(filter, wide.bytes()), wide.convert(expected));
            const auto& plan = tsheg::detail::Plan::of(filter);
            short_texts += check_short_texts(sparse, filter);
            if (!plan.outlines) continue;
            ruled_out[plan.outlines->kind()] += bytes_ruled_out(plan, text);
            ruled_out_of_utf16[plan.outlines->kind()] +=
                bytes_ruled_out(plan, wide.bytes(), wide.encoding);
        }
    }
    BOOST_TEST(matches > 400U);
    BOOST_TEST(short_texts > 1000U);
    for (const auto kind : kKinds) {
        BOOST_TEST(ruled_out[kind] > 30000U);
        BOOST_TEST(ruled_out_of_utf16[kind] > 10000U);
    }
}

// Each kind of outline leaves characters out by their ranges. None of those may fold to one that
// the outline holds.
BOOST_AUTO_TEST_CASE(no_character_hides_a_letter_from_an_outline, *needs_prefilter()) {
    using namespace tsheg::detail;
    for (char32_t c = 1; c < 0x30000; ++c) {
        const Folded folded = fold(c);
        if (folded.size == 1 && *folded.begin() == c) continue;
        CharTable::find(c);
        std::string written;
        std::string plain;
        append_utf8(written, c);
        for (const char32_t part : folded) append_utf8(plain, part);
        for (const OutlineKind kind : kKinds) {
            // In the Tibetan block the next pass has the doubts, which the other tests reach.
            if (kind <= OutlineKind::syllables && in_range(c, kLetterKa, 0x0FBF)) continue;
            const std::string seen = outline_of(kind, written);
            const bool doubted = seen.size() == 1 && (seen[0] & 0x7F) == (kOutlineDoubt & 0x7F);
            std::string meant = outline_of(kind, plain);
            std::erase(meant, static_cast<char>(kOutlineDoubt));
            if (!doubted && seen != meant)
                BOOST_ERROR("U+" << std::hex << static_cast<unsigned>(c));
        }
    }
}

// Patterns are outlined in UTF-8 alone. Planes 3 to 16 differ only in needless doubts.
BOOST_AUTO_TEST_CASE(every_character_has_the_same_outline_in_utf16, *needs_prefilter()) {
    for (char32_t first = 0; first < 0x30000; first += 0x800) {
        if (U_IS_SURROGATE(first)) continue;
        std::string text;
        for (char32_t c = first; c < first + 0x800; ++c) {
            tsheg::detail::CharTable::find(c);
            text += std::array{"", "ཀ", "a"}[c % 3];
            tsheg::detail::append_utf8(text, c);
        }
        const Utf16Text wide{text, first % 0x1000 == 0 ? Encoding::utf16be : Encoding::utf16le};
        for (const Kernel* kernel : kernels()) {
            if (kernel->outline == nullptr) continue;
            for (const OutlineKind kind : kKinds) {
                BOOST_TEST_INFO(kernel->name << ", from U+" << std::hex << unsigned{first}
                                             << ", kind " << int(kind));
                BOOST_TEST((outline_of(kind, wide.bytes(), wide.encoding, *kernel) ==
                            outline_of(kind, text, Encoding::utf8, *kernel)));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_list_of_any_length_passes_over_text_where_it_seldom_hits,
                     *needs_prefilter()) {
    const std::array<std::string, 12> syllables{"ཀ",  "མ", "ཉི",  "དག", "དགའ", "པོ",
                                                "ལམ", "རི", "ཁང", "མེ",  "ས",   "ཤར"};
    // Names of four syllables, with and without a few of two, which need keys of another length.
    for (const bool with_short : {false, true}) {
        reference::Setup setup;
        for (std::size_t i = 0; i < 12000; ++i) {
            setup.words.push_back(syllables[i % 12] + "་" + syllables[i / 12 % 12] + "་" +
                                  syllables[i / 144 % 12] + "་" + syllables[i / 1728]);
        }
        if (with_short) setup.words.insert(setup.words.end(), {"ཟླ་བ", "ཀ་ཆ"});
        const std::string filler = repeat("ཆུ་ཚོད་ཉི་མ་ལ་", 100);
        std::string text;
        std::vector<tsheg::Match> expected;
        for (std::size_t entry = setup.words.size() - 1; entry > 9;
             entry -= entry > 11990 ? 1 : entry / 9) {
            text += filler;
            expected.push_back({text.size(), text.size() + setup.words[entry].size(), entry});
            text += setup.words[entry] + (setup.words[entry].ends_with("པོ") ? "འི་" : "་");
        }
        const tsheg::Filter filter{tsheg::WordList{setup.words}};
        BOOST_TEST(filter.find(text) == expected, boost::test_tools::per_element());
        BOOST_TEST(bytes_ruled_out(tsheg::detail::Plan::of(filter), text) > text.size() * 9 / 10);
    }
}

BOOST_AUTO_TEST_CASE(a_joiner_in_a_short_unit_neither_hides_nor_makes_a_hit) {
    const std::string filler = repeat("ཆུ་ཚོད་ལ་", 60);
    const auto count = [&](std::string_view entry, const std::string& island) {
        return tsheg::Filter{tsheg::WordList{entry}}.count(filler + island + "་" + filler);
    };
    BOOST_TEST(count("spam", "sp\u200Dam") == 1U);
    BOOST_TEST(count("spam", "sp\u200D\u200Dam") == 1U);
    BOOST_TEST(count("spam", "❤\uFE0Fspam") == 1U);
    BOOST_TEST(count("广告", "广告\u200D\uFF9E") == 0U);
    BOOST_TEST(count("མང", "མ\u200Dང") == 1U);
    BOOST_TEST(count("མ", "མ\u200Dང") == 0U);
    BOOST_TEST(count("ཨོཾ", "\u0F00ང") == 0U);
}

BOOST_AUTO_TEST_CASE(it_steps_aside_where_hits_are_dense_and_comes_back, *needs_prefilter()) {
    const tsheg::Filter filter{tsheg::WordList{"ཉི་མ་ཤར"}};
    const auto& plan = tsheg::detail::Plan::of(filter);
    const std::string dense = repeat("ཉི་མ་ཤར་", 4000);
    const std::string sparse = repeat("ཆུ་ཚོད་ལ་", 40000);
    BOOST_TEST(filter.count(dense + sparse + dense) == 8000U);
    BOOST_TEST(bytes_ruled_out(plan, dense) == 0U);
    BOOST_TEST(bytes_ruled_out(plan, dense + sparse) > sparse.size() / 2);
}

BOOST_AUTO_TEST_CASE(each_failure_in_a_row_lengthens_its_rest_up_to_a_limit) {
    auto& account = tsheg::detail::Account::of(UINT64_MAX);
    const auto rest_after_failure = [&] {
        account.book_block(0, 1000000);
        const std::size_t rest = account.rest_due();
        account.rested(rest);
        return rest >> 10;
    };
    for (const std::size_t kib : {512, 1024, 2048, 4096, 4096})
        BOOST_TEST(rest_after_failure() == kib);
    account.book_block(30000, 0);
    BOOST_TEST(rest_after_failure() == 512U);
}

// A try is a short block, of which a few hits or the two ends can take a large part.
BOOST_AUTO_TEST_CASE(it_comes_back_to_a_text_of_several_scripts, *needs_prefilter()) {
    const tsheg::Filter filter{tsheg::WordList{"ཉི་མ་ཤར", "ཆུ་བོ"}};
    const auto& plan = tsheg::detail::Plan::of(filter);
    const std::string lines = repeat("ཆུ་ཚོད་", 3) + repeat("天气好", 20) + repeat("so it is ", 20);
    const std::string text = repeat(repeat(lines, 3) + "ཉི་མ་ཤར། ", 1500);
    BOOST_TEST(bytes_ruled_out(plan, repeat("ཉི་མ་ཤར་", 200)) == 0U);
    BOOST_TEST(bytes_ruled_out(plan, text) > text.size() / 3);
}

// Passing over 270 bytes between hits repays a stretch where they are Chinese, but not Tibetan.
BOOST_AUTO_TEST_CASE(what_it_saves_goes_by_the_script_of_the_text, *needs_prefilter()) {
    const auto share_ruled_out = [](const std::string& between) {
        const tsheg::Filter filter{tsheg::WordList{"ཉི་མ་ཤར", "spam", "广告"}};
        const auto& plan = tsheg::detail::Plan::of(filter);
        const std::string text = repeat(between + " spam ", 2000);
        return 100 * bytes_ruled_out(plan, text) / text.size();
    };
    BOOST_TEST(share_ruled_out(repeat("ཆུ་ཚོད་ལ་", 10)) < 20U);
    BOOST_TEST(share_ruled_out(repeat("天气好", 30)) > 80U);
}

BOOST_AUTO_TEST_CASE(it_steps_aside_from_short_texts_that_all_hit_and_comes_back,
                     *needs_prefilter()) {
    const tsheg::Filter filter{tsheg::WordList{"ཉི་མ་ཤར"}};
    const auto& plan = tsheg::detail::Plan::of(filter);
    const auto rules_out_clean = [&] {
        return tsheg::detail::Prefilter::rules_out(plan.outlines.get(), "ཆུ་ཚོད་ལ་");
    };
    BOOST_TEST(rules_out_clean());
    // It comes to rest within a few more texts, wherever in its round of tries it stands.
    bool rested = false;
    for (int i = 0; i < 300; ++i) BOOST_TEST_REQUIRE(filter.contains(repeat("ཉི་མ་ཤར་", 9)));
    for (int i = 0; i < 10 && !rested; ++i)
        rested = filter.contains("ཉི་མ་ཤར") && !rules_out_clean();
    BOOST_TEST(rested);
    for (int i = 0; i < 300; ++i) rules_out_clean();
    BOOST_TEST(rules_out_clean());
}

BOOST_AUTO_TEST_SUITE_END()
