// What Search does with folders, targets, faults and callbacks.
#include <boost/test/unit_test.hpp>

#include "input/folder.hpp"
#include "input/glob.hpp"
#include "packed/packing.hpp"
#include "support/needs.hpp"

namespace tsheg::test {

using namespace std::string_view_literals;

constexpr std::string_view kPicture = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR spam \0\0\0\1"sv;

std::string many_lines(std::size_t count) {
    std::string text;
    while (count-- > 0) text += "དེ་རིང་ཆུ་འཐུང་། no spam here\n";
    return text;
}

std::string noise(std::size_t size) {
    std::mt19937 random{1};
    std::string bytes(size, '\0');
    for (char& byte : bytes) byte = static_cast<char>(random());
    return bytes;
}

std::string packed(std::string_view text, detail::Packing packing) {
    std::string bytes;
    const OnOutput append = [&](std::string_view more) { bytes += more; };
    const auto packer = detail::make_packer(packing, "");
    packer->feed(text, append);
    packer->finish(append);
    return bytes;
}

auto needs_packing() {
    return needs("zlib and libzstd", [] {
        return has_packing(detail::Packing::gzip) && has_packing(detail::Packing::zstd);
    });
}

BOOST_FIXTURE_TEST_SUITE(search, Folder)

BOOST_AUTO_TEST_CASE(a_folder_is_mirrored_without_what_is_not_text) {
    write("in/a.txt", "spam\n");
    write("in/deep/b.txt", "ཆུ།\n");
    write("in/pictures/c.png", kPicture);
    const Summary summary =
        Search::mask(filter, {}, Output::file(path("out/")), {.recursive = true}).read(path("in"));
    BOOST_TEST(listing() == "in/a.txt in/deep/b.txt in/pictures/c.png out/a.txt out/deep/b.txt ");
    BOOST_TEST(read("out/deep/b.txt") == "*།\n");
    BOOST_TEST(summary.passed_over == 1U);
    BOOST_TEST_REQUIRE(summary.findings.size() == 1U);
    BOOST_TEST(summary.findings[0].file == path("in/pictures/c.png"));
}

BOOST_AUTO_TEST_CASE(an_output_folder_inside_the_input_is_not_read) {
    write("a.txt", "spam\n");
    for (int run = 0; run < 2; ++run)
        Search::mask(filter, {}, Output::file(path("out/")), {.recursive = true}).read(path("."));
    BOOST_TEST(listing() == "a.txt out/a.txt ");
}

BOOST_AUTO_TEST_CASE(two_inputs_with_one_target_stop_all_writing) {
    const std::vector paths{write("a/x.txt", "spam a\n"), write("b/x.txt", "spam b\n")};
    Search search = Search::mask(filter, {}, Output::file(path("b")));
    BOOST_TEST(holds(fault_of([&] { search.read_all(paths); }), "would both be written to"));
    BOOST_TEST(read("b/x.txt") == "spam b\n");
}

BOOST_AUTO_TEST_CASE(a_result_never_replaces_another_input) {
    write("top/deep/x.txt", "spam c\n");
    write("other/deep/x.txt", "spam d\n");
    Search search = Search::mask(filter, {}, Output::file(path("top")), {.recursive = true});
    BOOST_TEST(holds(fault_of([&] {
                         search.read_all({path("other"), path("top/deep/x.txt")});
                     }),
                     "is an input"));
    BOOST_TEST(read("top/deep/x.txt") == "spam c\n");
}

BOOST_AUTO_TEST_CASE(a_file_that_grows_meanwhile_is_not_replaced) {
    const std::string log = write("log.txt", many_lines(20'000));
    InputOptions options;
    bool has_grown = false;
    options.on_progress = [&](std::size_t, const auto&) {
        if (!std::exchange(has_grown, true)) std::ofstream{log, std::ios::app} << "new";
    };
    for (const Output& output : {Output::in_place(), Output::file(log)}) {
        has_grown = false;
        const std::string before = read("log.txt");
        Search search = Search::mask(filter, {}, output, options);
        BOOST_TEST(holds(fault_of([&] { search.read(log); }), "changed by another program"));
        BOOST_TEST((read("log.txt") == before + "new"));
        BOOST_TEST(listing() == "log.txt ");
    }
}

BOOST_AUTO_TEST_CASE(text_that_turns_binary_is_not_replaced) {
    const std::string bytes = many_lines(20'000) + noise(20'000);
    write("in/installer.sh", bytes);
    const Summary summary =
        Search::mask(filter, {}, Output::in_place(), {.recursive = true}).read(path("in"));
    BOOST_TEST(summary.passed_over == 1U);
    BOOST_TEST((read("in/installer.sh") == bytes));
    BOOST_TEST(listing() == "in/installer.sh ");
}

BOOST_AUTO_TEST_CASE(lists_and_protected_files_are_no_targets) {
    const std::string text = write("a.txt", "spam\n");
    const Filter loaded{WordList::load(write("words.txt", "spam\n")),
                        {},
                        WordList::load(write("allow.txt", "no spam\n"))};
    const auto fault = [&](const std::string& name) {
        return fault_of([&] { Search::mask(loaded, {}, Output::file(path(name))).read(text); });
    };
    BOOST_TEST(holds(fault("words.txt"), "is a list of this run"));
    BOOST_TEST(holds(fault("allow.txt"), "is a list of this run"));
    namespace fs = std::filesystem;
    fs::permissions(write("kept.txt", "old"), fs::perms::owner_read);
    BOOST_TEST(holds(fault("kept.txt"), "write-protected"));
    BOOST_TEST(read("kept.txt") + read("words.txt") == "oldspam\n");
    fs::permissions(path("kept.txt"), fs::perms::owner_all);
}

BOOST_AUTO_TEST_CASE(a_json_file_is_never_left_empty) {
    for (const std::string text :
         {"{\"t\": \"spam\"}\n", "{\"t\": \"spam\"}\n\n", "\uFEFF{\"t\": \"spam\"}\r\n"}) {
        const std::string json = write("a.json", text);
        for (const Output& output : {Output::in_place(), Output::file(path("b.json"))}) {
            Search search = Search::drop(filter, output, {.markup = Markup::json});
            BOOST_TEST(holds(fault_of([&] { search.read(json); }), "an empty file is not JSON"));
        }
        Search::drop(filter, Output::file(path("b.jsonl")), {.markup = Markup::json}).read(json);
        BOOST_TEST(listing() == "a.json b.jsonl ");
        BOOST_TEST(read("a.json") == text);
    }
}

BOOST_AUTO_TEST_CASE(json_arrays_are_not_joined) {
    const std::vector paths{write("a.json", R"(["spam", 1])"), write("b.json", R"(["spam"])")};
    Search joined = Search::drop(filter, Output::file(path("all.json")), {.markup = Markup::json});
    BOOST_TEST(holds(fault_of([&] { joined.read_all(paths); }), "is one JSON array"));
    Search::drop(filter, Output::in_place(), {.markup = Markup::json}).read_all(paths);
    BOOST_TEST(listing() == "a.json b.json ");
    BOOST_TEST(read("a.json") + read("b.json") == "[1][]");
}

BOOST_AUTO_TEST_CASE(strict_makes_no_file_even_if_other_inputs_are_sound) {
    const std::vector paths{write("a.txt", "spam\n"), write("b.txt", "{\"t\": \"\\u0f46\"}\n")};
    const InputOptions options{.strict = true, .on_fault = [](const Error&) {}};
    BOOST_TEST(
        Search::mask(filter, {}, Output::file(path("all.txt")), options).read_all(paths).faults ==
        1U);
    Search::mask(filter, {}, Output::file(path("out/")), options).read_all(paths);
    BOOST_TEST(listing() == "a.txt b.txt out/a.txt ");
}

BOOST_AUTO_TEST_CASE(a_file_is_packed_by_its_name_or_as_it_was, *needs_packing()) {
    using detail::Packing;
    const std::string text = many_lines(20'000);
    const std::string masked = filter.mask(text);
    const std::string gzip = write("a.data", packed(text, Packing::gzip));
    Search::mask(filter, {}, Output::file(path("b.zst"))).read(gzip);
    BOOST_TEST((detail::packing_of(read("b.zst")) == Packing::zstd));
    Search::mask(filter, {}, Output::in_place()).read(gzip);
    BOOST_TEST((detail::packing_of(read("a.data")) == Packing::gzip));
    for (const char* name : {"a.data", "b.zst"}) {
        Search::drop(filter, Output::file(path("plain.txt"))).read(path(name));
        BOOST_TEST((read("plain.txt") == masked));
    }
}

BOOST_AUTO_TEST_CASE(a_packed_file_without_a_hit_or_an_end_is_left, *needs_packing()) {
    const std::string two =
        packed("clean\n", detail::Packing::gzip) + packed("too\n", detail::Packing::gzip);
    Search::mask(filter, {}, Output::in_place()).read(write("a.gz", two));
    BOOST_TEST(read("a.gz") == two);

    std::string cut = packed(many_lines(100), detail::Packing::gzip);
    cut.resize(cut.size() - 4);
    write("cut.gz", cut);
    BOOST_CHECK_THROW(Search::mask(filter, {}, Output::in_place()).read(path("cut.gz")), Error);
    BOOST_TEST(read("cut.gz") == cut);
    // What can be read of it is still searched.
    const Summary summary =
        Search::count(filter, {.on_fault = [](const Error&) {}}).read(path("cut.gz"));
    BOOST_TEST(summary.faults == 1U);
    BOOST_TEST(summary.matches == 200U);
}

BOOST_AUTO_TEST_CASE(a_callbacks_own_error_is_no_fault_of_the_input) {
    const std::vector paths{write("a.txt", "spam\n"), write("b.txt", "spam\n")};
    int calls = 0;
    const auto on_found = [&](const Found&) -> bool {
        throw Error{"mine " + std::to_string(++calls)};
    };
    Search search = Search::find(filter, on_found, {.on_fault = [](const Error&) {}});
    BOOST_TEST(fault_of([&] { search.read_all(paths); }) == "mine 1");
    BOOST_TEST(Search::find(filter, [](const Found&) { return false; }).read_all(paths).matches ==
               1U);
}

BOOST_AUTO_TEST_CASE(matches_are_counted_by_entry_and_tag_on_any_threads) {
    WordList words;
    words.add("spam", {"ads"});
    words.add("ཆུ", {"ads", "water"});
    const std::vector paths{write("a.txt", many_lines(30'000)), write("b.txt", "ཆུ\n")};
    const Summary summary =
        Search::count(Filter{words}, {.tally = true, .threads = 3}).read_all(paths);
    std::string tallies;
    for (const auto* list : {&summary.by_entry, &summary.by_tag}) {
        for (const Tally& tally : *list)
            tallies += tally.name + ' ' + std::to_string(tally.count) + ' ';
    }
    BOOST_TEST(tallies == "ཆུ 30001 spam 30000 ads 60001 water 30001 ");
}

BOOST_AUTO_TEST_CASE(a_stream_that_is_dropped_leaves_no_draft) {
    {
        Search search = Search::mask(filter, {}, Output::file(path("a.txt")));
        search.feed("spam\n");
        BOOST_TEST(holds(listing(), ".tsheg-"));
    }
    BOOST_TEST(listing() == "");
    Search search = Search::count(filter);
    search.finish();
    BOOST_CHECK_THROW(search.feed("spam"), Error);
}

BOOST_AUTO_TEST_CASE(a_stream_is_cut_into_words) {
    std::string lines;
    Search search = Search::segment([&](std::string_view more) { lines += more; });
    for (const char byte : "དེ་རིང་ཉི་\nམའི་འོད།"sv) search.feed({&byte, 1});
    BOOST_TEST(search.finish().matches == 4U);
    BOOST_TEST(lines == "དེ་རིང ཉི་མ\nའི འོད\n");
}

BOOST_AUTO_TEST_CASE(globs_choose_as_greps_do) {
    const auto fits = [](const char* pattern, const char* path, bool is_named = false) {
        return detail::is_chosen({{pattern, true}}, path, is_named);
    };
    BOOST_TEST((fits("*.txt", "a/.b.txt") && !fits("*.txt", "a.txt/b") && !fits("*.txt", "a.TXT")));
    BOOST_TEST((fits("?.txt", "ཀ.txt") && fits("[ཀ-ང]*", "ག") && !fits("[!a-c]", "b")));
    BOOST_TEST((fits("[[:digit:]]x", "1x") && fits("[]]", "]") && fits("[a", "[a")));
    BOOST_TEST((fits("\\*", "*") && !fits("\\*", "a") && fits("*a*b", "aabab")));
    BOOST_TEST((fits("b/*.c", "a/b/x.c", true) && !fits("b/*.c", "a/b/x.c", false)));
    const std::vector<Glob> globs{{"*.txt", false}, {"a*", true}};
    BOOST_TEST(
        (detail::is_chosen(globs, "a.txt", false) && detail::is_chosen(globs, "b.c", false)));
    BOOST_TEST(!detail::is_chosen(globs, "b.txt", false));
}

BOOST_AUTO_TEST_CASE(advice_is_in_each_interfaces_own_names) {
    const auto all = [](const Setting& setting) {
        std::string spellings;
        for (const Interface names :
             {Interface::cpp, Interface::c, Interface::command, Interface::python, Interface::java})
            spellings += spell(setting, names) + "; ";
        return spellings;
    };
    BOOST_TEST(all({"list_separator", "|"}) ==
               "ListOptions::separator = |; the option list_separator=|; --list-separator '|'; "
               "separator=\"|\"; listSeparator(\"|\"); ");
    BOOST_TEST(
        all({"per_line", ""}) ==
        "Options::per_line; the option per_line; --per-line; per_line=True; perLine(true); ");
    try {
        reading_of({.fields = {"text"}});
        BOOST_ERROR("fields without a markup were taken");
    } catch (const Error& error) {
        BOOST_TEST(holds(error.message(Interface::command), "--field needs a markup"));
        BOOST_TEST(holds(error.message(Interface::python), "markup=\"json\""));
        BOOST_TEST(!holds(error.what(), "--"));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
