// Lists with many entries on a line, and lists that were written for other tools.
#include "base/utf8_text.hpp"
#include "helpers.hpp"
#include "support/needs.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(list_form)

std::string parted(std::string_view bytes, const std::string& separator,
                   const std::string& name = "w.txt") {
    return shown(WordList::parse(bytes, name, {.separator = separator}));
}

std::string warnings_of(std::string_view bytes, const ListOptions& options = {}) {
    std::string all;
    for (const Finding& warning : WordList::parse(bytes, "w", options).findings())
        all += describe(warning, Interface::command) + '\n';
    return all;
}

// Three lines that are `pattern` with a word for each "@", and the line's number for "N".
std::string in_form(std::string_view pattern, const std::vector<std::string>& words) {
    std::string list;
    std::size_t next = 0;
    for (const char number : {'1', '2', '3'}) {
        for (const char byte : pattern) {
            list += byte == '@' ? words[next++ % words.size()]
                                : std::string{byte == 'N' ? number : byte};
        }
        list += '\n';
    }
    return list;
}

const std::vector<std::vector<std::string>> kWordsByScript{
    {"ཉི་མ", "ཆུ", "སློབ་གྲྭ", "ཁང་པ"},
    {"太阳", "水", "学校", "优惠券"},
    {"sun", "water", "free money", "e-mail"}};

BOOST_AUTO_TEST_CASE(the_separator_parts_entries_and_leaves_tags_and_comments) {
    for (const std::string mark : {"|", ",", ";", "，", "、", "།", " ", "/"}) {
        const std::string file =
            "# a" + mark + "b\nཉི་མ" + mark + " ཆུ" + mark + mark + "\tx,y\nམེ" + mark + "spam\n";
        BOOST_TEST(parted(file, mark) == "ཉི་མ<x><y>|ཆུ<x><y>|མེ|spam",
                   mark << " gives " << parted(file, mark));
    }
    BOOST_TEST(parted("ཆུ\tམེ\nས\n", "\t") == "ཆུ|མེ|ས");
    BOOST_TEST(parted("1\tཆུ\n2\tམེ\n", "\\t") == "1|ཆུ|2|མེ");
    BOOST_TEST(WordList::parse("\nཆུ|མེ\nས", "w", {.separator = "|"}).place(1) == "w:2");
}

BOOST_AUTO_TEST_CASE(the_separator_parts_a_cell_or_a_line_past_an_entrys_limit) {
    BOOST_TEST(parted("word,tags\nཆུ|མེ,x\n", "|") == "ཆུ<x>|མེ<x>");
    BOOST_TEST(parted("word,tags\n\"ཆུ,མེ\",x\n", ",", "w.csv") == "ཆུ<x>|མེ<x>");
    BOOST_TEST(parted("ཆུ,མེ\nས,ལོ\n", ",", "w.csv") == "ཆུ|མེ|ས|ལོ");
    BOOST_TEST(parted("word,label\nཆུ,མེ\n", ",") == "word|label|ཆུ|མེ");
    std::string line;
    for (int word = 0; word < 1000; ++word) line += "ཉི་མ|";
    BOOST_TEST(says(refusal(line), "--list-separator"));
    BOOST_TEST(WordList::parse(line, "w", {.separator = "|"}).size() == 1000U);
}

BOOST_AUTO_TEST_CASE(the_separator_is_one_character) {
    for (const char* bad : {"=>", "\n", "\xFF"}) {
        BOOST_TEST(says(error_of([&] { parted("ཆུ", bad); }), "must be one character"));
    }
}

BOOST_AUTO_TEST_CASE(many_words_on_a_line_get_advice_that_works) {
    for (const auto& words : kWordsByScript) {
        for (const std::string mark : {"|", ",", "，", "、", ";", "།", " ", "\u3000", "·"}) {
            // Latin words with spaces between them are a phrase.
            if (words[0] == "sun" && detail::trim(mark).empty()) continue;
            const std::string lines = in_form("@" + mark + "@" + mark + " @", words);
            for (const std::string& file : {lines, lines.substr(0, lines.find('\n'))}) {
                BOOST_TEST(says(warnings_of(file), "--list-separator '" + mark + "'"), file);
                BOOST_TEST(warnings_of(file, {.separator = mark}) == "");
            }
        }
    }
    BOOST_TEST(says(warnings_of("ས\nམེ\nཆུ། ལོ། ཤིང་། རྡོ། རི།\nལམ\n"), "w:3:"));
    BOOST_TEST(says(warnings_of("13800138000|13900139000|13700137000"), "3 words with \"|\""));
    BOOST_TEST(
        says(warnings_of("a b c d e f g h i j k l m n o p q r s t u v"), "22 words with a space"));
}

BOOST_AUTO_TEST_CASE(other_tools_forms_are_named_and_still_read_as_written) {
    const std::vector<std::pair<std::string_view, std::string_view>> forms{
        {"@/C", "hunspell"},
        {"@ N n", "jieba"},
        {"@ N00", "frequencies"},
        {"@=>@", "replacements"},
        {"@ => other", "replacements"},
        {"@|gloss", "glosses"},
        {"- @", "YAML"},
        {"  - \"@\"", "YAML"},
        {"N. @", "numbered"},
        {"N、@", "numbered"},
        {"(N) @", "numbered"},
        {"N @", "numbered"},
        {"@ # why", "comments"},
        {"• @", "bullets"},
        {"@: N", "fields"},
        {"@ (noun)", "fields"},
        {"@ → x", "fields"},
        {"'@'、", "fields"}};
    for (const auto& words : kWordsByScript) {
        for (const auto& [pattern, name] : forms) {
            const std::string file = in_form(pattern, words);
            const WordList list = WordList::parse(file, "w");
            BOOST_TEST_REQUIRE(list.warnings().size() == 1U, file << warnings_of(file));
            BOOST_TEST(says(list.warnings()[0], name));
            BOOST_TEST(list.entry(0) == detail::trim(file.substr(0, file.find('\n'))));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_form_is_noticed_in_wylie_in_a_table_and_in_few_entries) {
    BOOST_TEST(says(warnings_of("nyi ma|zla ba|chu", {.wylie = true}), "--list-separator '|'"));
    BOOST_TEST(says(warnings_of("nyi ma/ zla ba/ chu/", {.wylie = true}), "--list-separator '/'"));
    BOOST_TEST(says(warnings_of("nyi ma # sun\nchu # water", {.wylie = true}), "comments"));
    BOOST_TEST(says(warnings_of("word,tags\nཆུ、མེ、ས,x\n"), "w:2:"));
    BOOST_TEST(says(warnings_of("ས\nམེ\nཆུ # water\nལམ\n"), "w:3:"));
    BOOST_TEST(says(warnings_of("ཉི་མ sun\nཆུ water\n"), "a space after"));
}

BOOST_AUTO_TEST_CASE(escapes_patterns_and_wildcards_get_one_warning_each) {
    for (const auto& [entry, cause] :
         std::vector<std::pair<std::string, std::string>>{{R"(\u0f46\u0f74)", "has escapes"},
                                                          {R"(\xe0\xbd\x86)", "has escapes"},
                                                          {"&#3910;", "has escapes"},
                                                          {"&#xF46;", "has escapes"},
                                                          {"%E0%BD%86", "has escapes"},
                                                          {R"(\bgift\b)", "regular expression"},
                                                          {"^gift$", "regular expression"},
                                                          {"gift.*", "regular expression"},
                                                          {"prize*", "--wildcards"},
                                                          {"*ཆུ", "--wildcards"}}) {
        const std::string warnings = warnings_of("མེ\n" + entry + "\nས\n" + entry);
        BOOST_TEST(warnings.starts_with("w:2: "), warnings);
        BOOST_TEST(says(warnings, cause));
        BOOST_TEST(warnings.ends_with(" 2 entries are like it.\n"));
        BOOST_TEST(std::ranges::count(warnings, '\n') == 1);
        BOOST_TEST(WordList::from_typed({entry}, "-e").findings().size() == 1U);
    }
    BOOST_TEST(warnings_of("ཆུ\nམེ\nས\nf**k\nR&D\n100%\n^_^\n*\nC:\\users\n") == "");
    BOOST_TEST(warnings_of(R"(\u0f46)", {.wylie = true}) == "");
}

BOOST_AUTO_TEST_CASE(a_finding_has_its_file_and_line_and_each_interfaces_names) {
    const Finding finding = WordList::parse("ས\nཉི་མ|ཆུ|མེ", "a\n.txt").findings().at(0);
    BOOST_TEST(finding.file == "a\n.txt");
    BOOST_TEST(finding.line == 2U);
    BOOST_TEST(finding.place == "a\\n.txt:2");
    BOOST_TEST(says(message(finding, Interface::python), "separator=\"|\""));
    BOOST_TEST(finding.message.find("--") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(ordinary_lists_get_no_warning) {
    for (const char* file :
         {"ཉི་མ།\nཁང་པ་\nཤིང་། །\n༄༅། །བཀྲ་ཤིས།\n", "ཀ ཁ\n", "ཀ།ཁ\n", "ས\nམེ\nལོ་ 2020\n",
          "ལོ་༢༠༢༠\nལོ་2021\n",
          "ཉི་མ་ཤར་བའི་དུས་སུ་ནི། །ཆུ་བོ་ཆེན་པོ་དལ་གྱིས་འབབ། །\nརི་བོ་མཐོན་པོའི་རྩེ་མོ་ན། །ཁ་བ་དཀར་པོ་འབབ་ཀྱིན་འདུག\n",
          "example.com/win?id=1\nhttps://example.org/a\nwww.example.net\n",
          "a@example.com\nb@example.com\n", "\\#offer\n\\#prize\n", "@seller\n@lender\n",
          "138 0013 8000\n+86-139-0013\n1,000,000\n",
          "buy now!\nyou've won!\nclick here to claim your prize now\n", "3D\n4x4\n2-for-1\n",
          "c++\ng++\n", "QQ群\n加微信abc123\n100元\n", "👍\n💰💰\n", "恭喜发财！\n中奖了！\n"}) {
        BOOST_TEST(warnings_of(file) == "");
    }
    BOOST_TEST(warnings_of("nyi ma/\ng.yag/\npad+ma//\nhU~M`:\n[a b]\n", {.wylie = true}) == "");
    for (const char* sample : {"words.txt", "allow.txt"}) {
        BOOST_TEST(WordList::load(std::string{TSHEG_SOURCE_DIR "/tibetan_data/"} + sample)
                       .warnings()
                       .empty());
    }
}

BOOST_AUTO_TEST_CASE(real_lists_get_no_warning, *needs_shared("workloads/words_10.txt")) {
    for (const char* name :
         {"corpora/dictionary.txt", "corpora/syllables.txt", "workloads/phrases_100000.txt",
          "workloads/phrases_50.txt", "workloads/words_10.txt", "workloads/words_100.txt",
          "workloads/words_1000.txt", "workloads/words_10000.txt"}) {
        BOOST_TEST(WordList::load(shared_path(name)).warnings().empty(), name);
    }
}

BOOST_AUTO_TEST_CASE(typed_entries_are_checked_as_a_files_are) {
    const WordList list =
        WordList::from_typed({"#ཆུ", "།", " a\tb ", "ས|མེ", ""}, "-e", {.separator = "|"});
    BOOST_TEST(shown(list) == "#ཆུ|a\tb|ས|མེ !-e:2");
    BOOST_TEST(list.place(3) == "-e:4");
    BOOST_TEST(
        says(WordList::from_typed({"ས|མེ"}, "-e").warnings().at(0), "ListOptions::separator"));
    BOOST_TEST(
        says(error_of([] { WordList::from_typed({""}, "-e"); }), "-e:1: \"\" folds to nothing"));
    BOOST_TEST(says(error_of([] { WordList::from_typed({"ས", "\xFF"}, "-e"); }), "-e:2: entry"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
