#include "decode/decoder.hpp"

#include <boost/test/unit_test.hpp>

#include "support/random_text.hpp"
#include "support/reference_text.hpp"
#include "support/utf16_text.hpp"
#include "support/variants.hpp"
#include "tsheg/tsheg.hpp"

namespace {

using tsheg::SegmentKind;
using tsheg::detail::Decoder;
using tsheg::detail::Kernel;

std::vector<std::uint64_t> planes(const Kernel& kernel, std::string_view text, bool per_line,
                                  tsheg::Encoding encoding) {
    // An exact copy on the heap, so that a sanitizer sees any read past the end.
    const std::vector<char> exact(text.begin(), text.end());
    Decoder decoder{kernel, encoding, per_line};
    decoder.decode_whole({exact.data(), exact.size()});
    const auto& window = decoder.window();
    std::vector<std::uint64_t> all;
    for (std::size_t i = 0; i < window.size; ++i) {
        all.push_back(std::uint64_t{window.offsets[i]} << 16 | window.edges[i] << 8 |
                      window.symbols[i]);
    }
    return all;
}

bool kernels_agree_in(tsheg::Encoding encoding, std::string_view text, bool per_line) {
    const auto expected = planes(tsheg::detail::kPortableKernel, text, per_line, encoding);
    return std::ranges::all_of(tsheg::test::kernels(), [&](const Kernel* kernel) {
        return kernel == &tsheg::detail::kPortableKernel ||
               planes(*kernel, text, per_line, encoding) == expected;
    });
}

// In UTF-8, and in both orders of UTF-16, of which one is cut inside its last unit.
bool kernels_agree(std::string_view text, bool per_line) {
    using enum tsheg::Encoding;
    const tsheg::test::Utf16Text little{text, utf16le};
    const tsheg::test::Utf16Text big{text, utf16be};
    return kernels_agree_in(utf8, text, per_line) &&
           kernels_agree_in(utf16le, little.bytes(), per_line) &&
           kernels_agree_in(utf16be, big.bytes().substr(0, big.exact.size() - 1), per_line);
}

bool agrees_with_reference(std::string_view text) {
    return std::ranges::equal(
        tsheg::segments(text), reference::parts(text, false),
        [](const tsheg::Segment& found, const reference::Part& part) {
            const std::u32string folded = part.is_gap() ? U"" : part.folded();
            const bool matchable = folded.find(reference::kIllFormed) == std::u32string::npos;
            return found.kind == part.kind && found.begin == part.stacks.front().begin &&
                   found.end == part.stacks.back().end &&
                   (matchable ? found.folded == reference::to_utf8(folded)
                              : found.folded.find("\uFFFD") != std::string::npos);
        });
}

std::vector<std::string_view> cut(std::string_view text, const std::vector<tsheg::Span>& spans) {
    std::vector<std::string_view> parts;
    parts.reserve(spans.size());
    for (const tsheg::Span& span : spans)
        parts.push_back(text.substr(span.begin, span.end - span.begin));
    return parts;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(decoder)

BOOST_AUTO_TEST_CASE(every_kernel_decodes_random_text_as_the_reference_does) {
    for (unsigned seed = 0; seed < 1200; ++seed) {
        tsheg::test::RandomText random{seed};
        const std::string text = random.text(random.below(seed % 16 == 0 ? 2500 : 200));
        BOOST_TEST_REQUIRE(agrees_with_reference(text), "seed " << seed);
        BOOST_TEST_REQUIRE(kernels_agree(text, seed % 4 == 0), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(every_kernel_agrees_on_each_byte_in_each_place_of_a_tibetan_character) {
    for (const std::string_view character : {"ཀ", "་", "ྐ", "\u0FD2"}) {
        for (std::size_t place = 0; place < 3; ++place) {
            std::string text;
            for (int byte = 0; byte < 256; ++byte) {
                std::string changed{character};
                changed[place] = static_cast<char>(byte);
                text += "ཁང་ཁང་ཁ" + changed + "ིང";
            }
            BOOST_TEST(agrees_with_reference(text));
            BOOST_TEST(kernels_agree(text, false));
        }
    }
}

BOOST_AUTO_TEST_CASE(kernels_drop_only_the_spelling_of_unwanted_singles) {
    using namespace tsheg::detail;
    std::string text;
    for (char32_t c = 0; c < 0x10000; ++c) {
        if (!U_IS_SURROGATE(c)) append_utf8(text, c);
        if (c % 3 == 0) text += "abcdefg";
    }
    text +=
        "\xE4\xB8 abcdefg\xC1\x81"
        "abcdefg\xE0\x81\x81"
        "abcdefg\xED\xA0\x80" +
        std::string(80, 'a');
    // Each unit's start, and its first symbol unless it is a foreign single.
    const auto units = [&text](const Kernel& kernel, Foreign foreign) {
        Decoder decoder{kernel, tsheg::Encoding::utf8, false, foreign};
        decoder.decode_whole(text);
        const Window& window = decoder.window();
        std::vector<std::pair<std::uint32_t, Symbol>> found;
        for (std::size_t i = 0; i < window.size; ++i) {
            const Symbol first = window.symbols[i];
            if (window.edges[i] != 0)
                found.emplace_back(window.offsets[i], is_single_lead(first) ? kUnmatchable : first);
        }
        return found;
    };
    const auto expected = units(kPortableKernel, Foreign::spelled);
    for (const Kernel* kernel : tsheg::test::kernels())
        BOOST_TEST((units(*kernel, Foreign::blanked) == expected), kernel->name);
    BOOST_TEST(kernels_agree(text, false));
}

BOOST_AUTO_TEST_CASE(components_have_classes_and_offsets) {
    using enum tsheg::ComponentClass;
    const auto found = tsheg::components("སྐུཾ་༣།x\xFF");
    const std::vector expected{letter, subjoined_letter, vowel, sign, tsheg, digit, shad, other,
                               other};
    BOOST_TEST(std::ranges::equal(found, expected, {}, &tsheg::Component::kind));
    BOOST_TEST((found[1].code_point == 0x0F90 && found[1].begin == 3 && found[1].end == 6));
    BOOST_TEST((found.back().code_point == 0xFFFD && found.back().end == 23));
}

BOOST_AUTO_TEST_CASE(syllables_and_stacks_point_into_the_text) {
    using Parts = std::vector<std::string_view>;
    constexpr std::string_view kText = "\uFEFFསློབ་གྲྭ། ok ཀཿཐོག";
    BOOST_TEST(cut(kText, tsheg::syllables(kText)) == (Parts{"སློབ", "གྲྭ", "ཀཿ", "ཐོག"}));
    BOOST_TEST(cut(kText, tsheg::stacks(kText)) ==
               (Parts{"སློ", "བ", "གྲྭ", "o", "k", "ཀཿ", "ཐོ", "ག"}));
    BOOST_TEST(tsheg::segments("").empty());
}

BOOST_AUTO_TEST_CASE(a_forced_kernel_is_taken_or_refused) {
    using tsheg::detail::choose_kernel;
    for (const Kernel* kernel : tsheg::detail::available_kernels())
        BOOST_TEST(&choose_kernel(kernel->name) == kernel);
    BOOST_TEST(&choose_kernel("") == tsheg::detail::available_kernels().front());
    // No processor has both.
    BOOST_CHECK_THROW((choose_kernel("neon"), choose_kernel("avx2")), tsheg::Error);
}

BOOST_AUTO_TEST_SUITE_END()
