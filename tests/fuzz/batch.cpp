// However a text is cut into rows, each row of the batch gets the plain reference's answer.
#include "base/utf8_text.hpp"
#include "batch/rows.hpp"
#include "input.hpp"

namespace tsheg::fuzz {
namespace {

void run(Input input) {
    reference::Setup setup;
    setup.options.select = static_cast<Select>(input.choose(3));
    setup.options.boundary = static_cast<Boundary>(input.choose(3));
    setup.options.particles = static_cast<Particles>(input.choose(4));
    setup.options.per_line = input.choose(2) == 1;
    setup.options.spelling = input.choose(3) == 0 ? Spelling::lenient : Spelling::exact;
    const Mask mask = input.choose(2) == 0 ? Mask{} : Mask::replacement("[x]");
    const detail::Kernel& kernel = *input.pick(test::kernels());
    const std::size_t seed = input.choose(256);
    // The prefilter works on a longer text only where hits are sparse.
    std::vector<std::string> rows(input.choose(4) == 0 ? 60 : 0, "ཟླ་ཞི 天");
    const std::string text = input.text();
    in_pieces(text, seed, [&](std::string_view row) { rows.emplace_back(row); });

    // The entries are cut from the text too, but elsewhere.
    setup.words = {"ཀ"};
    in_pieces(std::string_view{text}.substr(0, 200), seed + 7, [&](std::string_view entry) {
        while (!entry.empty() && detail::find_ill_formed(entry) == 0) entry.remove_prefix(1);
        (setup.words.size() % 4 == 3 && setup.allow.empty() ? setup.allow : setup.words)
            .emplace_back(entry.substr(0, detail::find_ill_formed(entry)));
    });

    std::vector<reference::Result> expected;
    for (const std::string& row : rows) expected.push_back(reference::search(setup, row, mask));
    for (const Filter& filter : test::filters(setup, kernel)) {
        const std::string wrong = test::disagreement(BatchFilter{filter}, rows, mask, expected);
        require(wrong.empty(), wrong.c_str());
    }
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
