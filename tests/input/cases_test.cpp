// The table of file cases through Search: from a path, and in pieces of every size.
#include <boost/test/unit_test.hpp>

#include "input/file_cases.hpp"
#include "input/folder.hpp"

namespace tsheg::test {
namespace {

// Has `search` read the case's text: from a file if `size` is 0, and else in such pieces.
Summary read_case(Search search, const Folder& folder, const FileCase& row, std::size_t size) {
    const std::string text = *row.bytes("text");
    if (size == 0) return search.read(folder.write(row.get("file"), text));
    for (std::size_t at = 0; at < text.size(); at += size) search.feed(text.substr(at, size));
    return search.finish();
}

void check_finding(const Folder& folder, const FileCase& row, const InputOptions& options,
                   std::size_t size) {
    std::ostringstream matches;
    const auto on_found = [&](const Found& f) {
        matches << f.begin << '|' << f.end << '|' << f.entry << '|' << f.line << '|' << f.column
                << '|' << f.text << '|' << f.before << '|' << f.after << '|' << f.folio << "|\n";
        return true;
    };
    const Filter filter{WordList{row.strings("words")}};
    const auto find = [&] {
        return read_case(Search::find(filter, on_found, options), folder, row, size);
    };
    if (row.refuses("find")) {
        BOOST_CHECK_THROW(find(), Error);
        return;
    }
    const Summary summary = find();
    BOOST_TEST(matches.str() == row.rows("matches", {"begin", "end", "entry", "line", "column",
                                                     "text", "before", "after", "folio"}));
    BOOST_TEST(summary.matches == row.json.get_child("matches").size());
    std::ostringstream findings;
    for (const Finding& f : summary.findings)
        findings << name(f.kind) << '|' << f.line << '|' << f.column << "|\n";
    BOOST_TEST(findings.str() == row.rows("findings", {"kind", "line", "column"}));
}

void check_writing(const FileCase& row, const InputOptions& options, std::size_t size) {
    const Filter filter{WordList{row.strings("words")}};
    for (const auto& [verb, key] : {std::pair<std::string, std::string>{"mask", "masked"},
                                    {"keep", "kept"},
                                    {"drop", "dropped"}}) {
        BOOST_TEST_INFO_SCOPE(verb);
        const Folder folder;
        const Output output = Output::file(folder.path("result"));
        const auto write = [&, verb = verb] {
            read_case(verb == "mask"   ? Search::mask(filter, {}, output, options)
                      : verb == "keep" ? Search::keep(filter, output, options)
                                       : Search::drop(filter, output, options),
                      folder, row, size);
        };
        if (row.refuses(verb)) {
            BOOST_CHECK_THROW(write(), Error);
            BOOST_TEST(folder.listing() == (size == 0 ? row.get("file") + ' ' : ""));
        } else if (const std::optional<std::string> expected = row.bytes(key)) {
            write();
            BOOST_TEST(folder.read("result") == *expected);
        }
    }
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(the_table_of_files_holds_from_a_path_and_in_pieces, Folder) {
    const std::vector<FileCase> cases = file_cases();
    BOOST_TEST(cases.size() >= 20U);
    for (const FileCase& row : cases) {
        InputOptions options = row.input_options();
        options.name = row.get("file");
        for (const std::size_t size : {0, 1, 2, 7, 1000}) {
            BOOST_TEST_INFO_SCOPE(row.get("name") << ", pieces of " << size);
            check_finding(*this, row, options, size);
            check_writing(row, options, size);
        }
    }
}

}  // namespace tsheg::test
