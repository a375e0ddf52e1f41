// The warnings about texts that a list cannot match.
#include <fstream>
#include <sstream>

#include "base/message.hpp"
#include "diagnose/helpers.hpp"
#include "support/needs.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(text_check)

// The warnings, a line each, which must not depend on how the text is cut.
std::string warnings(const WordList& words, std::string_view text,
                     Encoding encoding = Encoding::utf8) {
    const auto in_pieces = [&](std::size_t size) {
        TextCheck check{words, encoding};
        std::string all;
        for (std::size_t at = 0; at < text.size(); at += size) {
            for (const std::string& warning : check.feed(text.substr(at, size)))
                all += warning + '\n';
        }
        return all;
    };
    std::string whole = in_pieces(text.size());
    for (const std::size_t size : {1, 2, 5, 11, 13}) BOOST_TEST(in_pieces(size) == whole);
    return whole;
}

bool is_one(const std::string& lines, std::string_view part) {
    return says(lines, part) && lines.find('\n') + 1 == lines.size();
}

BOOST_AUTO_TEST_CASE(private_use_stacks_get_one_warning) {
    for (const Encoding encoding : kEveryEncoding) {
        const auto of = [&](std::string_view text) {
            return warnings({"ཆུ"}, detail::from_utf8(text, encoding), encoding);
        };
        BOOST_TEST(of("ཉི་མ་ཤར། 太阳，2 \uF2FF\uF900\uFEFF").empty());
        BOOST_TEST(is_one(of("ཉི་མ་ཤར།\uF300་\uF301"), "GB/T 20542"));
        BOOST_TEST(is_one(of("\uF8FF"), "private-use"));
    }
}

BOOST_AUTO_TEST_CASE(a_wylie_list_gets_one_warning_where_the_text_is_tibetan) {
    for (const WordList& wylie : {WordList{"nyi ma", "chu", "me"}, WordList{"bla ma"},
                                  WordList{"bKra shis bde legs/", "’gro ba", "hello"}}) {
        BOOST_TEST(is_one(warnings(wylie, "today ཉི་མ་ཤར། ཆུ"), "Wylie"));
        BOOST_TEST(warnings(wylie, "nyi ma shar").empty());
    }
    for (const WordList& other :
         {WordList{"spam"}, WordList{"spam", "bad dog", "drug", "thrum"},
          WordList{"ཆུ", "མེ", "nyi ma"}, WordList{"zhong guo", "太阳"}, WordList{}}) {
        BOOST_TEST(warnings(other, "ཉི་མ་ཤར།").empty());
    }
}

BOOST_AUTO_TEST_CASE(tibetan_in_another_encoding_gets_one_warning) {
    for (const Encoding encoding : kEveryEncoding) {
        if (encoding == Encoding::utf8) continue;
        const std::string text = "a log\n" + detail::from_utf8("ཉི་མ་ཤར།", encoding);
        BOOST_TEST(is_one(warnings({"ཆུ"}, text), "InputOptions::encoding"));
        BOOST_TEST(is_one(warnings({"ཆུ"}, "ཉི་མ་ཤར།", encoding), "Tibetan in UTF-8"));
    }
}

BOOST_AUTO_TEST_CASE(a_document_that_is_not_plain_text_gets_one_warning) {
    BOOST_TEST(is_one(warnings({"ཆུ"}, "PK\x03\x04 and then \uF300"), ".docx"));
}

// The typed warnings, which must not depend on how the text is cut either.
std::string typed(const WordList& words, std::string_view text,
                  const std::optional<Reading>& reading = {}, Encoding encoding = Encoding::utf8) {
    std::string whole = summary(reading ? check_text(words, text, encoding, *reading)
                                        : check_text(words, text, encoding));
    for (const std::size_t step : {1, 3, 11}) {
        const std::size_t size = text.size() < 10'000 ? step : step * 1001;
        TextCheck check =
            reading ? TextCheck{words, encoding, *reading} : TextCheck{words, encoding};
        std::vector<Finding> all;
        for (std::size_t at = 0; at < text.size(); at += size)
            std::ranges::move(check.next(text.substr(at, size)), std::back_inserter(all));
        std::ranges::move(check.finish(), std::back_inserter(all));
        BOOST_TEST(summary(all) == whole);
    }
    return whole;
}

BOOST_AUTO_TEST_CASE(a_warning_has_its_place_in_the_stored_bytes) {
    for (const Encoding encoding : kEveryEncoding) {
        const auto size = [&](std::string_view text) {
            return std::to_string(detail::from_utf8(text, encoding).size());
        };
        const std::string text = detail::from_utf8("a ཉི་མ་\uF300 and ཆུ after it", encoding);
        BOOST_TEST(typed({"ཆུ"}, text, {}, encoding) ==
                   "private_use " + size("a ཉི་མ་") + '-' + size("a ཉི་མ་\uF300"));
        BOOST_TEST(check_text({"ཆུ"}, text, encoding).at(0).place == "byte " + size("a ཉི་མ་"));
    }
}

BOOST_AUTO_TEST_CASE(a_kind_says_whether_the_list_or_the_text_is_at_fault) {
    const Finding list = check_text({"nyi ma"}, "ཉི་མ").at(0);
    BOOST_TEST(summary(list) == "wylie_list 0-3 wylie=true");
    BOOST_TEST(says(message(list, Interface::command), "--wylie"));
    BOOST_TEST(name(concern(list.kind)) == "list");
    BOOST_TEST(name(concern(check_text({"ཉི་མ"}, "nyi ma").at(0).kind)) == "text");
    BOOST_TEST(typed(WordList::parse("nyi ma", "w.txt", {.wylie = true}), "ཉི་མ") == "");
}

BOOST_AUTO_TEST_CASE(a_text_that_needs_a_markup) {
    for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
             {R"({"text": "\u0f46\u0f74"})", "needs_markup markup=json"},
             {"<!DOCTYPE html><p>ཆུ", "needs_markup markup=html"},
             {"<?xml version=\"1.0\"?><a>&#3904;</a>", "needs_markup markup=xml"},
             {"[1a]\n[1a.1]ཆུ་\n[1a.2]ཚོད\n", "needs_markup markup=folio"},
             {"a &#3904; b", "needs_markup 2-9 markup=html"},
             {"a &#xF40;", "needs_markup 2-9 markup=html"},
             {"a &#X0f40;", "needs_markup 2-10 markup=html"},
             {R"(a \u00e9 \u0f4 \u0fzz &#233; &#39041; &#; &#x; &amp; R&D C:\users)", ""},
             {"[sic] a < b {so}", ""},
         }) {
        BOOST_TEST_INFO_SCOPE(text);
        BOOST_TEST(typed({"ཆུ"}, text) == expected);
        BOOST_TEST(typed({"ཆུ"}, text, Reading{Markup::none}) == "");
        const std::string wide = detail::from_utf8(text, Encoding::utf16le);
        BOOST_TEST(typed({"ཆུ"}, wide, {}, Encoding::utf16le).empty() == expected.empty());
        for (const Finding& finding : check_text({"ཆུ"}, text)) {
            const std::string& markup = finding.advice.settings.at(0).value;
            BOOST_TEST(says(message(finding, Interface::command), "--markup " + markup));
            BOOST_TEST(typed({"ཆུ"}, text, Reading{parse_markup(markup)}) == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(auto_warns_only_of_escapes_that_it_leaves) {
    const Reading automatic{Markup::automatic};
    BOOST_TEST(typed({"ཆུ"}, R"({"a": "\u0f46"})", automatic) == "");
    BOOST_TEST(typed({"ཆུ"}, R"(log: \u0f46)", automatic) == "escaped_text 5-11");
    BOOST_TEST(typed({"ཆུ"}, "a &#3904;", Reading{.markup = Markup::automatic, .name = "a.html"}) ==
               "");
}

BOOST_AUTO_TEST_CASE(under_a_markup_the_warnings_are_about_what_is_searched) {
    const Reading json{Markup::json};
    const Reading html{Markup::html};
    BOOST_TEST(typed({"ཆུ"}, R"({"a": "\uf300"})", json) == "private_use 7-7");
    BOOST_TEST(typed({"ཆུ"}, R"({"a": "\uf300"})", Reading{Markup::automatic}) == "private_use 7-7");
    BOOST_TEST(typed({"ཆུ"}, R"({"a": "\uf300", "b": "c"})", Reading{Markup::json, {"b"}}) == "");
    BOOST_TEST(typed({"ཆུ"}, "<style>i::before{content:'\uF300'}</style>ཆུ", html) == "");
    BOOST_TEST(typed({"nyi ma"}, "<p>&#3904;", html) == "wylie_list 3-3 wylie=true");
    BOOST_TEST(typed({"ཆུ"}, "<p>ཆུ\uF300ཆུ", html) == "private_use 9-9");
    BOOST_TEST(typed({"ཆུ"}, detail::from_utf8("<p>ཆུ\uF300ཆུ", Encoding::utf16be), html,
                     Encoding::utf16be) == "private_use 10-10");
    BOOST_TEST(typed({"nyi ma"}, "<p title='ཆུ'>nyi ma", html) == "");
    BOOST_TEST(typed({"ཆུ"}, "<p class='first line'>bkra shis <b>bde legs</b>", html) ==
               "wylie_text");

    std::string lines;
    while (lines.size() < 300'000) lines += "{\"a\": \"plain words\"}\n";
    BOOST_TEST(typed({"ཆུ"}, lines + R"("\uf300")", json) ==
               "private_use " + std::to_string(lines.size() + 1) + '-' +
                   std::to_string(lines.size() + 7));
}

BOOST_AUTO_TEST_CASE(a_text_in_wylie_under_a_tibetan_list) {
    std::string titled = "The text below was typed in from an old print, and is free to copy.\n";
    for (int i = 0; i < 20; ++i) titled += "de ring nyi ma shar/ /chu tshod gnyis la 'gro/\n";
    for (const std::string& text :
         {std::string{"nyi ma shar\n"}, std::string{"BKRA SHIS BDE LEGS,"},
          std::string{"g.yu dang ’gro ba"}, titled}) {
        BOOST_TEST(typed({"spam", "ཆུ"}, text) == "wylie_text", text);
        BOOST_TEST(typed({"nyi ma"}, text) == "");
        BOOST_TEST(typed({"spam"}, text) == "");
    }
    BOOST_TEST(is_one(warnings({"ཆུ"}, titled), "Wylie"));
    for (const char* text :
         {"", "the man sang a long song to me", "so long", "Zhang is on", "ཉི་མ་ཤར། nyi ma",
          "The Tibetan for the sun is nyi ma, and a common greeting is bkra shis bde legs."}) {
        BOOST_TEST(typed({"ཆུ"}, text) == "", text);
    }
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
}

const std::string kProse = "དེ་རིང་ཉི་མ་ཤར། ཆུ་ཚོད་གཉིས་ལ་སློབ་གྲྭར་འགྲོ།\n";

BOOST_AUTO_TEST_CASE(tibetan_that_no_search_reads_is_noticed_anywhere_in_any_encoding) {
    for (const auto& [escape, advice] :
         std::vector<std::pair<std::string, std::string>>{{"%E0%BD%86%E0%BD%B4", " hidden=true"},
                                                          {"%e0%bd%86%e0%bd%b4", " hidden=true"},
                                                          {R"(\xe0\xbd\x86\xe0\xbd\xb4)", ""},
                                                          {R"(\340\275\206\340\275\264)", ""},
                                                          {"à½\u0086à½", ""},
                                                          {"à½†à½", ""},
                                                          {R"(\u0F46)", ""}}) {
        for (const Encoding encoding : kEveryEncoding) {
            for (const std::size_t lines : {0, 1, 700}) {
                BOOST_TEST_INFO_SCOPE(escape << ' ' << name(encoding) << ' ' << lines);
                const auto stored = [&](const std::string& text) {
                    return detail::from_utf8(text, encoding);
                };
                const std::string before = repeated(kProse, lines) + "q: ";
                BOOST_TEST(
                    typed({"ཆུ"}, stored(before + escape + repeated(kProse, lines)), {}, encoding) ==
                    "escaped_text " + std::to_string(stored(before).size()) + '-' +
                        std::to_string(stored(before + escape).size()) + advice);
            }
        }
    }
    BOOST_TEST(typed({"ཆུ"}, R"(100% à ½ %E6%B0%B4%E6%B0%B4 "\xe0\xbc\x80", "\xe0\xbd\x80")") == "");
    BOOST_TEST(typed({"spam"}, "%E0%BD%86%E0%BD%B4") == "");
}

// Most of a long text is passed over after one quick look, which must miss no sign at any offset.
BOOST_AUTO_TEST_CASE(a_sign_is_noticed_at_every_offset_of_a_long_text) {
    const std::string prose = repeated(kProse, 1000);
    for (const Encoding encoding : kEveryEncoding) {
        const auto stored = [&](std::string_view text) {
            return detail::from_utf8(text, encoding);
        };
        std::vector<std::string> signs{"ཀཁག"};
        if (encoding == Encoding::utf8)
            signs = {detail::from_utf8("ཀཁག", Encoding::utf16be),
                     detail::from_utf8("ཀ", Encoding::gb18030),
                     detail::from_utf8("་", Encoding::gb18030),
                     detail::from_utf8("\u0FB1", Encoding::gb18030)};
        for (const char* sign :
             {"\uF300", "\uF5C0", "\uF8FF", "&#3904;", "\\u0f40", "\x1B[1mprize", "à½†à½",
              "%e0%bd%86%e0%bd%b4", R"(\xe0\xbd\x86\xe0\xbd\xb4)", R"(\340\275\206\340\275\264)"})
            signs.push_back(stored(sign));
        const std::string head = stored(prose);
        for (const std::string& sign : signs) {
            for (const std::size_t before : {0, 95, 96, 127, 128, 301, 590, 600}) {
                TextCheck check{{"ཆུ", "prize"}, encoding};
                check.next(head);
                const std::string piece = stored(std::string(before, ' ')) + sign +
                                          stored(std::string(600 - before, ' '));
                BOOST_TEST(check.next(piece).size() == 1U,
                           name(encoding) << ' ' << before << ' ' << detail::printable(sign));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(percent_signs_count_only_where_they_are_searched_and_not_decoded) {
    const std::string link = "/wiki/%E0%BD%86%E0%BD%B4";
    BOOST_TEST(typed({"ཆུ"}, '"' + link + '"', Reading{Markup::json}) ==
               "escaped_text 7-7 hidden=true");
    BOOST_TEST(typed({"ཆུ"}, link, Reading{.markup = Markup::none, .hidden = true}) == "");
    BOOST_TEST(
        typed({"ཆུ"}, repeated("<a href='" + link + "'>ཆུ</a>", 9000), Reading{Markup::html}) == "");
}

BOOST_AUTO_TEST_CASE(colour_codes_are_noticed_where_they_can_hide_a_word) {
    BOOST_TEST(typed({"prize"}, "a \x1B[31mprize\x1B[0m") == "escaped_text 2-8");
    BOOST_TEST(typed({"ཉི་མ"}, "ཉི་\x1B[01;31m\x1B[Kམ") == "escaped_text 8-21");
    BOOST_TEST(typed({"ཆུ"}, "\x1B[32mINFO\x1B[0m \x1B[1mཆུ\x1B[0m") == "");
    BOOST_TEST(typed({"prize"}, "\x1B[31m prize\x1B[0m") == "");
}

BOOST_AUTO_TEST_CASE(broken_stacks_are_noticed_but_slips_of_typing_are_not) {
    for (const std::string broken : {"ཉི ་མ་ཤར། མེ ་ཏོ ག་བཞད། ཆ ུ་འཐ ུང་།\n", "ཉིི་མ་ཤར། ཆུུ་འཐུང་།\n",
                                     "ཉི ་མ་ཤར། མེ ་ཏོ ག་བཞད་པའི ་དུས།\n"}) {
        const std::string text = repeated(broken, 10);
        for (const Encoding encoding : kEveryEncoding)
            BOOST_TEST(typed({"ཆུ"}, detail::from_utf8(text, encoding), {}, encoding) ==
                       "damaged_text");
        BOOST_TEST(typed({"ཆུ"}, "<p>" + text, Reading{Markup::html}) == "damaged_text");
        BOOST_TEST(typed({"ཆུ"}, repeated(kProse, 200) + repeated(broken, 2000)) == "damaged_text");
        BOOST_TEST(typed({"spam"}, text) == "");
        BOOST_TEST(typed({"ཆུ"}, broken) == "");
        BOOST_TEST(typed({"ཆུ"}, repeated(repeated(kProse, 100) + broken, 40)) == "");
    }
    BOOST_TEST(typed({"ཆུ"}, repeated("ཆ\u200Dུ་ཨཱོཾ་ཧཱུྃ་ཕི༹་", 50)) == "");
    BOOST_TEST(typed({"ཆུ"}, repeated("<p>ཆ<b>ུ</b>་", 30'000), Reading{Markup::html}) == "");
}

BOOST_AUTO_TEST_CASE(a_legacy_font_is_noticed_but_other_hyphens_are_not) {
    const std::string dedris = repeated(".J-<A%-*A-3->>, (-5S.-$*A?-=-aR2-P<-:PR, #%-0-(J/-0R-", 3);
    BOOST_TEST(typed({"ཆུ"}, "Title\n" + dedris) == "legacy_font");
    BOOST_TEST(typed({"spam"}, dedris) == "");
    for (const char* text :
         {"2024-05-17,", "bkra-shis-bde-legs, ", "+-+-+|", "[a-zA-Z0-9_.-]+", "x[i-1]-y(j-2);"})
        BOOST_TEST(typed({"ཆུ"}, repeated(text, 50)).find("legacy") == std::string::npos, text);
}

BOOST_AUTO_TEST_CASE(real_pdfs_are_told_apart, *needs_shared("documents/pdf_repaired.txt")) {
    for (const auto& [name, kind] : {std::pair{"repaired", ""},
                                     {"dropped_stacks", "damaged_text"},
                                     {"doubled_marks", "damaged_text"},
                                     {"legacy_font", "legacy_font"}}) {
        std::ostringstream text;
        text << std::ifstream{shared_path("documents/pdf_" + std::string{name} + ".txt"),
                              std::ios::binary}
                    .rdbuf();
        BOOST_TEST(typed({"ཆུ"}, text.str()) == kind);
    }
}

BOOST_AUTO_TEST_CASE(a_text_that_turns_binary_is_not_plain_unless_the_user_says_so) {
    const std::string file = repeated(kProse, 1000) + "PK\x03\x04";
    const std::string block = std::to_string(file.size() / 4096 * 4096);
    BOOST_TEST(typed({"ཆུ"}, file) == "not_plain_text " + block + '-' + block);
    TextCheck check{{"ཆུ"}};
    check.treat_as_text();
    BOOST_TEST(summary(check.next("%PDF-1.7\n" + file + "\uF300")).starts_with("private_use"));
    BOOST_TEST(check.finish().empty());
}

BOOST_AUTO_TEST_CASE(a_list_that_may_be_wylie_is_told_of_only_on_request) {
    const auto hint = [](const WordList& words, std::string_view text) {
        TextCheck check{words};
        BOOST_TEST(check.next(text).size() + check.finish().size() == 0U);
        return check.if_nothing_matched() ? summary(*check.if_nothing_matched()) : "";
    };
    BOOST_TEST(hint({"me tog"}, "a མེ་ཏོག") == "wylie_list 2-5 wylie=true");
    BOOST_TEST(hint({"chos"}, "ཆོས") == "wylie_list 0-3 wylie=true");
    BOOST_TEST(hint({"chos"}, "hello") == "");
    BOOST_TEST(hint({"hello"}, "ཆོས") == "");
    BOOST_TEST(hint(WordList::parse("chos", "w", {.wylie = true}), "ཆུ") == "");
}

BOOST_AUTO_TEST_CASE(real_texts_and_lists_give_no_warning, *needs_shared("corpora/news.txt")) {
    const WordList words = WordList::load(shared_path("corpora/dictionary.txt"));
    for (const char* name : {"corpora/news.txt", "corpora/tagged.txt", "README.md"}) {
        std::ostringstream text;
        text << std::ifstream{shared_path(name), std::ios::binary}.rdbuf();
        BOOST_TEST_REQUIRE(!text.str().empty());
        BOOST_TEST(summary(check_text(words, text.str())) == "", name);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
