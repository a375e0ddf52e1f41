// The table of file cases through the command, which must say just what the library does.
#include <boost/test/unit_test.hpp>

#include "input/file_cases.hpp"
#include "sample.hpp"

namespace tsheg::test {
namespace {

std::string flags_of(const FileCase& row) {
    std::string flags = " " + row.get("file");
    for (const std::string& word : row.strings("words")) flags += " -e '" + word + "'";
    for (const Setting& setting : row.options()) {
        flags += " " + spell(setting, Interface::command);
    }
    return flags;
}

// The JSON lines of find, in the form of FileCase::rows.
std::string match_rows(const std::string& printed, const std::vector<std::string>& words) {
    std::string rows;
    std::istringstream lines{printed};
    for (std::string line; std::getline(lines, line); rows += '\n') {
        boost::property_tree::ptree json;
        std::istringstream in{line};
        read_json(in, json);
        json.put("entry", std::ranges::find(words, json.get("entry", "")) - words.begin());
        for (const char* field :
             {"begin", "end", "entry", "line", "column", "text", "before", "after", "folio"})
            rows += json.get(field, "") + '|';
    }
    return rows;
}

std::string library_warnings(const FileCase& row) {
    InputOptions options = row.input_options();
    options.name = row.get("file");
    Search search = Search::count(Filter{WordList{row.strings("words")}}, options);
    search.feed(*row.bytes("text"));
    std::string warnings;
    for (const Finding& finding : search.finish().findings)
        warnings += "tsheg: warning: " + describe(finding, Interface::command) + '\n';
    return warnings;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_table_of_files_holds_for_the_command) {
    for (const FileCase& row : file_cases()) {
        BOOST_TEST_INFO_SCOPE(row.get("name"));
        const Sandbox box;
        box.write(row.get("file"), *row.bytes("text"));
        const Outcome found = box.run("tsheg find --format json" + flags_of(row));
        BOOST_TEST((found.status == 2) == row.refuses("find"));
        if (!row.refuses("find")) {
            BOOST_TEST(match_rows(found.out, row.strings("words")) ==
                       row.rows("matches", {"begin", "end", "entry", "line", "column", "text",
                                            "before", "after", "folio"}));
            BOOST_TEST(found.err == library_warnings(row));
        }
        for (const auto& [verb, key] : {std::pair<std::string, std::string>{"mask", "masked"},
                                        {"keep", "kept"},
                                        {"drop", "dropped"}}) {
            if (!row.refuses(verb) && !row.bytes(key)) continue;
            const Outcome written = box.run("tsheg " + verb + flags_of(row) + " -o " + key);
            BOOST_TEST((written.status == 2) == row.refuses(verb), verb << ": " << written.err);
            BOOST_TEST(std::filesystem::exists(box.path(key)) != row.refuses(verb));
            if (!row.refuses(verb)) BOOST_TEST(box.read(key) == *row.bytes(key));
        }
    }
}

}  // namespace tsheg::test
