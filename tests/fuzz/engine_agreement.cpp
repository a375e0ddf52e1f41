// Whatever the list, text, options, engine, kernel, encoding or cuts: the plain reference's answer.
#include <string>

#include "decode/fold.hpp"
#include "input.hpp"
#include "support/utf16_text.hpp"
#include "support/variants.hpp"

namespace tsheg::fuzz {
namespace {

bool same(const reference::Result& a, const reference::Result& b) {
    return a.matches == b.matches && a.masked == b.masked;
}

// A place in the text, from which an entry is cut so that it has a chance to hit.
struct Excerpt {
    std::size_t begin;
    std::size_t length;
};

std::vector<Excerpt> choose_excerpts(Input& input, std::size_t count) {
    std::vector<Excerpt> excerpts;
    while (excerpts.size() < count) excerpts.push_back({input.choose(256), 1 + input.choose(40)});
    return excerpts;
}

std::vector<std::string> entries_from(std::string_view text, const std::vector<Excerpt>& excerpts) {
    std::vector<std::string> entries;
    for (const Excerpt& excerpt : excerpts) {
        std::string_view part = text.substr(excerpt.begin % (text.size() + 1), excerpt.length);
        while (!part.empty() && detail::find_ill_formed(part) == 0) part.remove_prefix(1);
        entries.emplace_back(part.substr(0, detail::find_ill_formed(part)));
    }
    return entries;
}

// Two bits of `stars` for each entry in turn.
void add_wildcards(reference::Setup& setup, std::size_t stars) {
    setup.wildcards = true;
    for (auto* list : {&setup.words, &setup.allow}) {
        for (std::string& entry : *list) {
            std::erase_if(entry, [](char c) { return c == '*' || c == '\\'; });
            stars = (stars >> 2 | stars << 6) % 256;
            if (detail::folds_to_nothing(entry)) continue;
            if ((stars & 1) != 0) entry.insert(0, "*");
            if ((stars & 2) != 0) entry += '*';
        }
    }
}

reference::Result in_encoding(reference::Result result, std::string_view text, Encoding encoding) {
    for (Match& match : result.matches) {
        match.begin = detail::from_utf8(text.substr(0, match.begin), encoding).size();
        match.end = detail::from_utf8(text.substr(0, match.end), encoding).size();
    }
    result.masked = detail::from_utf8(result.masked, encoding);
    return result;
}

void run(Input input) {
    reference::Setup setup;
    setup.options.select = static_cast<Select>(input.choose(3));
    setup.options.boundary = static_cast<Boundary>(input.choose(3));
    setup.options.particles = static_cast<Particles>(input.choose(4));
    setup.options.per_line = input.choose(2) == 1;
    setup.options.spelling = input.choose(3) == 0 ? Spelling::lenient : Spelling::exact;
    const std::size_t stars = input.choose(3) == 0 ? input.choose(256) : 0;
    const Mask mask = input.choose(2) == 0 ? Mask{} : Mask::replacement("[x]");
    const detail::Kernel& kernel = *input.pick(test::kernels());
    const Encoding encoding = input.pick(kEveryEncoding);
    const std::size_t seed = input.choose(256);
    const std::vector<Excerpt> words = choose_excerpts(input, 1 + input.choose(6));
    const std::vector<Excerpt> allow = choose_excerpts(input, input.choose(3));
    const std::size_t filler = input.choose(4) == 0 ? input.choose(256) : 0;
    std::string text = input.text();
    setup.words = entries_from(text, words);
    setup.allow = entries_from(text, allow);
    if (stars != 0) add_wildcards(setup, stars);
    // The prefilter works on a longer text only where hits are sparse.
    text = test::repeat("ཟླ་ཞི 天", filler / 4) + text + test::repeat("ཟླ་ཞི 天", filler / 8);

    std::minstd_rand random{static_cast<std::uint32_t>(seed) + 1};
    const auto piece_size = [&] { return random() % (2 + seed); };
    const reference::Result expected = reference::search(setup, text, mask);
    const std::vector<Filter> filters = test::filters(setup, kernel);
    for (const Filter& filter : filters) {
        require(same({filter.find(text), filter.mask(text, mask)}, expected),
                "a whole text agrees");
        require(filter.count(text) == expected.matches.size(), "count agrees");
        require(filter.contains(text) == !expected.matches.empty(), "contains agrees");
        require(same(test::stream(filter, text, piece_size, mask), expected), "a stream agrees");
    }
    const Filter& filter = filters[seed % filters.size()];
    if (const std::size_t cut = filter.next_cut(text, seed % (text.size() + 1)); cut != text.npos) {
        require(filter.mask(text.substr(0, cut), mask) + filter.mask(text.substr(cut), mask) ==
                    expected.masked,
                "the two sides of a cut agree");
    }
    if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) {
        const test::Utf16Text wide{text, encoding};
        require(same(encoding == Encoding::utf16le
                         ? test::search_utf16(filter, wide.bytes(), mask)
                         : test::stream(
                               filter, wide.bytes(), [&] { return 8 * piece_size() + 1; }, mask,
                               encoding),
                     wide.convert(expected)),
                "UTF-16 agrees, lone surrogates too");
    }
    if (encoding != Encoding::utf8 && detail::find_ill_formed(text) == text.npos) {
        require(same(test::stream(filter, detail::from_utf8(text, encoding), piece_size, mask,
                                  encoding),
                     in_encoding(expected, text, encoding)),
                "another encoding agrees");
    }
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
