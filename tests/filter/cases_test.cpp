// The case table, on every engine and kernel, at every alignment and across the edge of a round.
#include <boost/property_tree/json_parser.hpp>
#include <boost/test/unit_test.hpp>

#include "decode/transcoder.hpp"
#include "support/variants.hpp"

namespace {

struct Case {
    std::string name;
    reference::Setup setup;
    std::string text;
    reference::Result expected;
};

Case parse_case(const std::string& line) {
    boost::property_tree::ptree json;
    std::istringstream in{line};
    read_json(in, json);
    Case one{json.get<std::string>("name"),
             {},
             json.get<std::string>("text"),
             {{}, json.get<std::string>("masked")}};
    for (const auto& word : json.get_child("words")) one.setup.words.push_back(word.second.data());
    for (const auto& [option, value] : json.get_child("options")) {
        if (option == "allow") {
            for (const auto& word : value) one.setup.allow.push_back(word.second.data());
        } else if (option == "wildcards") {
            one.setup.wildcards = value.data() == "true";
        } else if (option == "per_line") {
            one.setup.options.per_line = value.data() == "true";
        } else {
            set_option(one.setup.options, option, value.data());
        }
    }
    for (const auto& match : json.get_child("matches")) {
        const auto number = [&](const char* key) {
            return std::stoul(match.second.get<std::string>(key));
        };
        one.expected.matches.push_back({number("begin"), number("end"), number("entry")});
    }
    return one;
}

std::vector<Case> load_cases() {
    std::ifstream file{TSHEG_SOURCE_DIR "/tibetan_data/cases.jsonl"};
    std::vector<Case> cases;
    for (std::string line; std::getline(file, line);) cases.push_back(parse_case(line));
    BOOST_TEST_REQUIRE(cases.size() >= 55U);
    return cases;
}

bool passes_after(const tsheg::Filter& filter, const Case& one, std::size_t padding) {
    const std::string before = padding == 0 ? "" : std::string(padding - 1, '-') + ' ';
    std::vector<tsheg::Match> matches = one.expected.matches;
    for (tsheg::Match& match : matches)
        match = {match.begin + padding, match.end + padding, match.entry};
    return filter.find(before + one.text) == matches &&
           filter.mask(before + one.text) == before + one.expected.masked;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cases)

BOOST_AUTO_TEST_CASE(the_reference_passes) {
    for (const Case& one : load_cases()) {
        BOOST_TEST_INFO_SCOPE(one.name);
        const reference::Result result = reference::search(one.setup, one.text);
        BOOST_TEST(result.matches == one.expected.matches, boost::test_tools::per_element());
        BOOST_TEST(result.masked == one.expected.masked);
    }
}

BOOST_AUTO_TEST_CASE(every_engine_and_kernel_passes_at_every_alignment_and_round_edge) {
    using tsheg::detail::kRoundCodes;
    for (const Case& one : load_cases()) {
        for (const auto* kernel : tsheg::test::kernels()) {
            const auto filters = tsheg::test::filters(one.setup, *kernel);
            for (std::size_t engine = 0; engine < filters.size(); ++engine) {
                const tsheg::Filter& filter = filters[engine];
                BOOST_TEST_INFO_SCOPE(one.name << ", " << kernel->name << ", "
                                               << name(filter.engine()));
                BOOST_TEST(filter.count(one.text) == one.expected.matches.size());
                BOOST_TEST(filter.contains(one.text) == !one.expected.matches.empty());
                for (std::size_t padding = 0; padding <= 64; ++padding) {
                    if (!passes_after(filter, one, padding)) BOOST_ERROR("after " << padding);
                }
                // The first engine meets the edge at every byte; the others take turns.
                for (std::size_t back = engine; back <= one.text.size();
                     back += engine == 0 ? 1 : filters.size()) {
                    if (!passes_after(filter, one, kRoundCodes - back))
                        BOOST_ERROR(back << " before the edge");
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(streams_pass_in_pieces_of_any_size) {
    for (const Case& one : load_cases()) {
        for (const tsheg::Filter& filter : tsheg::test::filters(one.setup)) {
            for (std::size_t size = 1; size <= one.text.size(); ++size) {
                const auto result = tsheg::test::stream(filter, one.text, [size] { return size; });
                if (result.matches != one.expected.matches ||
                    result.masked != one.expected.masked) {
                    BOOST_ERROR(one.name << ", " << name(filter.engine()) << ", pieces of "
                                         << size);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
