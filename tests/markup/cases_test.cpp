// The case table, whole, cut at every byte and in every encoding.
#include <boost/property_tree/json_parser.hpp>
#include <fstream>

#include "markup/helpers.hpp"
#include "support/encodings.hpp"

using namespace tsheg;
using namespace tsheg::test;

namespace {

// A row has a text, its words and options, and its right matches and masked text. With "warns" it
// gets a warning, and otherwise none.
std::size_t check_case_table(const char* path) {
    std::ifstream file{path, std::ios::binary};
    std::size_t cases = 0;
    for (std::string line; std::getline(file, line); ++cases) {
        boost::property_tree::ptree json;
        std::istringstream in{line};
        read_json(in, json);
        BOOST_TEST_INFO_SCOPE(json.get<std::string>("name"));
        WordList words;
        for (const auto& word : json.get_child("words")) words.add(word.second.data());
        const auto markups = json.get<std::string>("options.markup");
        const std::size_t plus = markups.find('+');
        Job job{Filter{words}, {parse_markup(markups.substr(0, plus))}};
        if (plus != markups.npos) job.reading.inner = parse_markup(markups.substr(plus + 1));
        for (const auto& [option, value] : json.get_child("options")) {
            if (option == "replacement") job.mask = Mask::replacement(value.data());
            if (option == "character") job.mask = Mask::character(value.data());
            if (option == "hidden") job.reading.hidden = value.data() == "true";
            if (option == "separator") job.reading.separator = value.data();
            if (option == "text_name") job.reading.name = value.data();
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
        BOOST_TEST(whole.warnings.empty() != json.get("warns", false));
        for (std::size_t cut = 0; cut < text.size(); ++cut) {
            const Sizes in_two = [next = cut]() mutable { return std::exchange(next, SIZE_MAX); };
            if (streamed(job, text, in_two) != whole) BOOST_ERROR("cut at " << cut);
        }
        for (const Encoding encoding : kEveryEncoding) {
            if (const char* rule = broken_rule(job, text, encoding, 0))
                BOOST_ERROR(name(encoding) << ": " << rule);
        }
    }
    return cases;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_case_table_passes_cut_at_every_byte) {
    BOOST_TEST(check_case_table(TSHEG_SOURCE_DIR "/tibetan_data/markup.jsonl") >= 30U);
    BOOST_TEST(check_case_table(TSHEG_SOURCE_DIR "/tibetan_data/tagged.jsonl") >= 10U);
}
