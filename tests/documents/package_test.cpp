#include <random>
#include <set>
#include <tuple>

#include "base/utf8_text.hpp"
#include "documents/helpers.hpp"

namespace {

using namespace tsheg;
using namespace tsheg::test;

const std::string kPrize = "<w:p><w:r><w:t>prize</w:t></w:r></w:p>";

Strings rows_of(const Members& members) {
    const std::string file = zipped(members);
    Strings rows;
    opened(file)->read_rows([&](const detail::SheetRow& row) {
        rows.push_back(std::to_string(row.sheet) + std::string{row.sheet_name} +
                       std::to_string(row.number));
        for (const std::string& cell : row.cells) rows.back() += "|" + cell;
        return true;
    });
    return rows;
}

std::string without_tags(std::string_view xml) {
    std::string text;
    for (std::size_t at = 0; at < xml.size(); ++at) {
        if (xml.substr(at).starts_with("</w:p>")) text += "།";
        if (xml[at] == '<') {
            at = xml.find('>', at);
        } else {
            text += xml[at];
        }
    }
    return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(package, *needs_zip())

BOOST_AUTO_TEST_CASE(other_archives_are_no_documents) {
    const auto open = [](const std::string& file, const char* name) {
        return detail::Document::open(detail::file_in_memory(file, name));
    };
    BOOST_TEST(!open(zipped({{"a.txt", "prize"}}), "a.docx"));
    BOOST_TEST(!open(zipped({{"[Content_Types].xml", "<Types/>"}}), "a.nupkg"));
    const std::string cut = zipped(word_file(kPrize)).substr(0, 300);
    BOOST_TEST(!open(cut, "a.zip"));
    BOOST_CHECK_EXCEPTION(open(cut, "a.DOCX"), Error, says("a.DOCX: the file is cut off"));
}

BOOST_AUTO_TEST_CASE(the_thumbnail_goes_only_if_something_changed) {
    const auto with_thumbnail = [](const std::string& body) {
        Members members =
            with(word_file(body), {{"docProps/first.png", "picture"}, {"../a.png", "prize"}});
        members[0].bytes = "<Types><Override PartName='/docProps/first.png'></Override></Types>";
        members[1].bytes = links(link("b", "thumbnail", "docProps/first.png") +
                                 link("a", "officeDocument", "word/document.xml"));
        return members;
    };
    const std::string clean = zipped(with_thumbnail("<w:p/>"), "a comment");
    BOOST_TEST(!masked_file(clean).changed);
    BOOST_TEST(masked_file(clean).file == clean);

    Members wanted =
        with(word_file("<w:p><w:r><w:t>*****</w:t></w:r></w:p>"), {{"../a.png", "prize"}});
    wanted[0].bytes = "<Types></Types>";
    BOOST_CHECK(masked(with_thumbnail(kPrize)).members == wanted);
    BOOST_TEST(masked_file(zipped(word_file(""), "prize")).file.find("prize") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_small_file_may_use_zip64) {
    BOOST_CHECK(masked_file(zipped(word_file(kPrize), "", true)).members ==
                masked(word_file(kPrize)).members);
}

BOOST_AUTO_TEST_CASE(the_mimetype_comes_first_and_is_stored) {
    Members book = epub_file("prize");
    std::swap(book[0], book[1]);
    BOOST_TEST(masked(book).file.substr(30, 28) == "mimetypeapplication/epub+zip");
}

BOOST_AUTO_TEST_CASE(what_is_not_read_gets_a_warning) {
    BOOST_TEST(
        masked(with(word_file(kPrize), {{"word/embeddings/a.bin", "?"},
                                        {"word/chunk.html", "<p>a</p>"},
                                        {"word/broken.xml", "<a></b>"},
                                        {"word/media/%E0%BD%89%E0%BD%B2་མ.png", "?"},
                                        {"_xmlsignatures/sig1.xml", "<Signature/>"}}))
                .warnings == (Strings{"unread_part word/embeddings/a.bin",
                                      "unread_part word/chunk.html", "unread_part word/broken.xml",
                                      "unread_part word/media/%E0%BD%89%E0%BD%B2་མ.png",
                                      "signed_document _xmlsignatures/sig1.xml"}),
        boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(text_in_private_use_stacks_gets_a_warning) {
    std::string stacks;
    for (int i = 0; i < 50; ++i) stacks += "\uF300་\uF3A1་";
    const std::string body = "<w:p><w:t>" + stacks + "</w:t></w:p>";
    for (const std::string& before : {std::string{}, kPrize}) {
        const Strings warnings = masked(word_file(before + body)).warnings;
        BOOST_TEST_REQUIRE(warnings.size() == 1U);
        BOOST_TEST(warnings[0].starts_with("private_use"));
    }
}

BOOST_AUTO_TEST_CASE(a_paragraph_may_be_mostly_markup) {
    std::string body = "<w:p>";
    const std::string style = "<w:rPr a='" + std::string(1000, 'a') + "'/>";
    for (int i = 0; i < 1500; ++i) body += style + "<w:t>ཉི་</w:t>" + style + "<w:t>མ་</w:t>";
    const Masked result = masked(word_file(body + "</w:p>"));
    BOOST_TEST(result.warnings.empty());
    BOOST_TEST(result.members.back().bytes.find("ཉི") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(the_picture_of_a_changed_chart_goes) {
    const std::string image = "<d:image l:href='./ObjectReplacements/Object 1'/>";
    const Member picture{"ObjectReplacements/Object 1", "?"};
    const auto chart = [](const std::string& title) {
        return Member{"Object 1/content.xml", "<x:p>" + title + "</x:p>"};
    };
    BOOST_CHECK(masked(with(open_file("text", image), {chart("prize"), picture})).members ==
                with(open_file("text", ""), {chart("*****")}));
    BOOST_CHECK(masked(with(open_file("text", image + "<x:p>prize</x:p>"), {chart("a"), picture}))
                    .members.back() == picture);
}

BOOST_AUTO_TEST_CASE(encrypted_documents_are_refused) {
    const auto book = [](const std::string& algorithm) {
        return with(epub_file("prize"),
                    {{"META-INF/encryption.xml", "<encryption><EncryptionMethod Algorithm='" +
                                                     algorithm + "'/></encryption>"}});
    };
    Members by_zip = word_file(kPrize);
    by_zip.back().flags = 1;
    for (const Members& file :
         {by_zip, book("http://www.w3.org/2001/04/xmlenc#aes128-cbc"),
          with(open_file("text", "<x:p>prize</x:p>"),
               {{"META-INF/manifest.xml", "<m:manifest><m:encryption-data/></m:manifest>"}})}) {
        BOOST_CHECK_EXCEPTION(masked(file), Error, says("is encrypted"));
        BOOST_TEST(found_in(file).empty());
    }
    BOOST_TEST(masked(book("http://www.idpf.org/2008/embedding")).changed);
}

BOOST_AUTO_TEST_CASE(a_part_may_be_in_utf16) {
    const auto data = [](const std::string& text) {
        std::string xml = "\uFEFF<a>";
        for (int i = 0; i < 9000; ++i) xml += "<b>" + text + "</b>";
        return with(word_file(""),
                    {{"customXml/item1.xml", detail::from_utf8(xml + "</a>", Encoding::utf16le)}});
    };
    BOOST_CHECK(masked(data("ཉི་མ")).members == data("*་*"));
}

BOOST_AUTO_TEST_CASE(damage_and_excess_are_errors) {
    std::string changed = zipped(word_file("<w:p>abc</w:p>"));
    changed[changed.find("abc")] = 'x';
    BOOST_CHECK_EXCEPTION(masked_file(changed), Error, says("is corrupt"));

    Members bomb = word_file("");
    bomb.back().declared_size = 1 << 30;
    BOOST_CHECK_EXCEPTION(masked(bomb), Error, says("the limit is 500"));
    BOOST_CHECK_EXCEPTION(masked(Members(60'001, {"a", ""})), Error, says("the limit is 60,000"));

    std::string deep;
    for (int i = 0; i < 10'001; ++i) deep += "<a>";
    BOOST_CHECK_EXCEPTION(masked(word_file(deep)), Error, says("in.docx: word/document.xml"));

    const Members block =
        open_file("spreadsheet",
                  "<t:table><t:table-row t:number-rows-repeated='1000000'><t:table-cell "
                  "t:number-columns-repeated='16000'><x:p>prize</x:p></t:table-cell></"
                  "t:table-row></t:table>");
    BOOST_CHECK_EXCEPTION(found_in(block), Error, says("limit"));
    BOOST_CHECK_EXCEPTION(rows_of(block), Error, says("limit"));
}

BOOST_AUTO_TEST_CASE(a_workbook_gives_rows) {
    BOOST_TEST(
        rows_of(excel_file(
            "<row r='2'><c r='B2' t='s'><v>1</v></c><c><f>1+1</f><v>5.5501E6</v></c></row>"
            "<row><c/></row><row><c t='b'><v>1</v></c><c t='inlineStr'><is><t>a</t></is></c></row>",
            "<si><t/></si><si><r><t>ཉི་</t></r><r><t>མ</t></r><rPh><t>x</t></rPh></si>")) ==
            (Strings{"0A&B2||ཉི་མ|5550100", "0A&B4|TRUE|a"}),
        boost::test_tools::per_element());
    BOOST_TEST(
        rows_of(open_file(
            "spreadsheet",
            "<t:table t:name='A'><t:table-row t:number-rows-repeated='2'>"
            "<t:table-cell t:number-columns-repeated='2' "
            "o:value='5550100'><x:p>555-0100</x:p></t:table-cell>"
            "<t:table-cell t:number-columns-repeated='16000'/></t:table-row></t:table>"
            "<t:table "
            "t:name='B'><t:table-row><t:table-cell><o:annotation><x:p>no</x:p></o:annotation>"
            "<x:p>a<x:s/>b</x:p><x:p>c</x:p></t:table-cell></t:table-row></t:table>")) ==
            (Strings{"0A1|5550100|5550100", "0A2|5550100|5550100", "1B1|a b\nc"}),
        boost::test_tools::per_element());
}

// Long paragraphs in runs of random length, with markup between them that makes the views branch
// but changes none of their words.
BOOST_AUTO_TEST_CASE(runs_change_nothing) {
    const Filter filter{WordList{"ཉི་མ", "མ་ཆུ", "ཀ་ཁ་ག", "ཆུ"}, {}, WordList{"ཆུ་ཚོད"}};
    const Strings syllables{"ཉི་", "མ་", "ཆུ་", "ཚོད་", "ཀ་", "ཁ་", "ག་", "མཆུ་", "མའི་", "ཆུང་"};
    const Strings between{"", "<w:proofErr/>", "<w:drawing><wp:docPr descr='a'/></w:drawing>"};
    for (unsigned seed = 0; seed < 6; ++seed) {
        std::mt19937 random{seed};
        std::string body;
        for (int paragraph = 0; paragraph < 4; ++paragraph) {
            body += "<w:p><w:t>";
            for (unsigned left = random() % 6000; left > 0; --left) {
                const std::string& syllable = syllables[random() % syllables.size()];
                const std::size_t cut = random() % (syllable.size() / 3) * 3;
                const std::size_t kind = random() % 2000 == 0 && cut == 0 ? 2 : random() % 2;
                body += syllable.substr(0, cut);
                if (kind == 2 || random() % 4 == 0) body += "</w:t>" + between[kind] + "<w:t>";
                body += syllable.substr(cut);
            }
            body += "</w:t></w:p>";
        }
        const std::string plain = without_tags(body);
        BOOST_TEST(found_in(word_file(body), filter).size() == filter.count(plain));
        for (const Mask& mask : {Mask{}, Mask::replacement("[x]")}) {
            const Masked result = masked_file(zipped(word_file(body)), mask, filter);
            BOOST_CHECK(without_tags(result.members.back().bytes) == filter.mask(plain, mask));
        }
    }
}

// Each letter is a run, and is kept, deleted or inserted. The matches must be those of the four
// views as plain texts, and all of them must be masked.
BOOST_AUTO_TEST_CASE(tracked_changes_are_read_in_every_view) {
    const Filter filter{WordList{"ཀ་ཁ", "ཀཀ", "ཁ་ཁ་ཀ"}};
    const Strings letters{"ཀ", "ཁ", "་", "་"};
    const Strings starts{"<w:r><w:t>", "<w:del><w:t>", "<w:ins><w:t>"};
    const Strings ends{"</w:t></w:r>", "</w:t></w:del>", "</w:t></w:ins>"};
    for (const unsigned rarity : {4, 40, 4000}) {
        std::mt19937 random{rarity};
        std::string body;
        std::set<std::tuple<std::size_t, std::size_t, std::size_t>> wanted;
        for (int paragraph = 0; paragraph < 3; ++paragraph) {
            std::array<std::string, 4> views;
            std::array<std::vector<std::size_t>, 4> offsets;  // in the body, of each letter
            body += "<w:p>";
            for (int i = 0; i < 4000; ++i) {
                const std::size_t draw = random() % rarity;
                const std::size_t kind = draw < starts.size() ? draw : 0;
                const std::string& letter = letters[random() % letters.size()];
                body += starts[kind];
                const std::array shown{kind != 1, kind != 2, true, kind == 1};
                for (std::size_t view = 0; view < views.size(); ++view) {
                    if (!shown[view] && view < 3) continue;
                    views[view] += shown[view] ? letter : "།";
                    offsets[view].push_back(body.size());
                }
                body += letter + ends[kind];
            }
            body += "</w:p>";
            for (std::size_t view = 0; view < views.size(); ++view) {
                for (const Match& match : filter.find(views[view]))
                    wanted.emplace(offsets[view][match.begin / 3], offsets[view][match.end / 3 - 1],
                                   match.entry);
            }
        }
        BOOST_TEST(wanted.size() > 100U);
        BOOST_TEST(found_in(word_file(body), filter).size() == wanted.size());
        const std::string after =
            masked_file(zipped(word_file(body)), Mask::character("ག"), filter).members.back().bytes;
        const std::size_t shift = after.find("<w:p>");
        for (const auto& [first, last, entry] : wanted)
            BOOST_TEST(after.substr(shift + first, 3) + after.substr(shift + last, 3) == "གག");
    }
}

BOOST_AUTO_TEST_CASE(a_match_has_its_context_and_offsets) {
    const Members members = word_file(
        "<w:p><w:t>no</w:t></w:p><w:p><w:t>a pri</w:t><w:t>ze, and more</w:t></w:p>" + kPrize);
    const std::string file = zipped(members);
    Strings seen;
    opened(file)->find(sample_filter(), 5,
                       [&](const detail::DocumentMatch& found) {
                           const Match& match = found.match;
                           seen = {
                               std::string{found.part}, std::string{found.seen.before},
                               std::string{found.seen.after},
                               members.back().bytes.substr(match.begin, match.end - match.begin)};
                           return false;
                       },
                       {});
    BOOST_TEST(seen == (Strings{"word/document.xml", "a ", ", and", "pri</w:t><w:t>ze"}));
}

BOOST_AUTO_TEST_SUITE_END()
