// Any bytes can be read through any markup, with the same results however they are cut or encoded.
// tests/markup/outcome.hpp has the rules.
#include "input.hpp"
#include "markup/soup.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace tsheg;
    fuzz::Input input{data, size};
    const auto choose = [&input](std::size_t count) { return input.choose(count); };
    constexpr std::size_t kMarkups = test::kSoupMarkups;
    const auto markup = static_cast<Markup>(choose(kMarkups));
    const auto written_as =
        markup <= Markup::automatic ? static_cast<Markup>(choose(kMarkups)) : markup;
    const test::Job job = test::soup_job(markup, choose);
    const Encoding other = input.pick(kEveryEncoding);
    const std::size_t seed = choose(256);

    // As a rule ASCII stands for itself, and any other byte for a piece of the format or of text.
    const bool is_literal = choose(4) == 0;
    std::string text;
    for (const char byte : input.rest()) {
        const auto code = static_cast<unsigned char>(byte);
        text += is_literal || code < 0x80
                    ? std::string(1, byte)
                    : test::soup_piece(written_as, job.reading.inner, code - 0x80);
    }
    const char* const rule = test::broken_rule(job, text, other, seed);
    fuzz::require(rule == nullptr, rule);
    return 0;
}
