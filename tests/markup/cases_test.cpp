// The case table, whole, cut at every byte and in every encoding.
#include <boost/property_tree/json_parser.hpp>
#include <fstream>

#include "markup/helpers.hpp"
#include "support/encodings.hpp"

using namespace tsheg;
using namespace tsheg::test;

BOOST_AUTO_TEST_CASE(the_case_table_passes_cut_at_every_byte) {
    std::ifstream file{TSHEG_SOURCE_DIR "/tibetan_data/markup.jsonl", std::ios::binary};
    std::size_t cases = 0;
    for (std::string line; std::getline(file, line); ++cases) {
        boost::property_tree::ptree json;
        std::istringstream in{line};
        read_json(in, json);
        BOOST_TEST_INFO_SCOPE(json.get<std::string>("name"));
        WordList words;
        for (const auto& word : json.get_child("words")) words.add(word.second.data());
        Job job{Filter{words}, {parse_markup(json.get<std::string>("options.markup"))}};
        for (const auto& [option, value] : json.get_child("options")) {
            if (option == "replacement") job.mask = Mask::replacement(value.data());
            for (const auto& field : value) job.reading.fields.push_back(field.second.data());
        }
        std::vector<Match> matches;
        for (const auto& match : json.get_child("matches")) {
            const auto number = [&](const char* key) {
                return std::stoul(match.second.get<std::string>(key));
            };
            matches.push_back({number("begin"), number("end"), number("entry")});
        }

        const auto text = json.get<std::string>("text");
        const Outcome whole = outcome(job, text);
        BOOST_TEST(whole.matches == matches, boost::test_tools::per_element());
        BOOST_TEST(whole.masked == json.get<std::string>("masked"));
        BOOST_TEST(whole.warnings.empty());
        for (std::size_t cut = 0; cut < text.size(); ++cut) {
            const Sizes in_two = [next = cut]() mutable { return std::exchange(next, SIZE_MAX); };
            if (streamed(job, text, in_two) != whole) BOOST_ERROR("cut at " << cut);
        }
        for (const Encoding encoding : kEveryEncoding) {
            if (const char* rule = broken_rule(job, text, encoding, 0))
                BOOST_ERROR(name(encoding) << ": " << rule);
        }
    }
    BOOST_TEST(cases >= 21U);
}
