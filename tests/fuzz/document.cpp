// Documents whose parts are the fuzzer's XML; and archives and packed files with damaged bytes.
#include "documents/document.hpp"

#include "documents/archive.hpp"
#include "fuzz/input.hpp"
#include "packed/packing.hpp"
#include "tsheg/error.hpp"

namespace {

using namespace tsheg;
using namespace tsheg::detail;
using fuzz::require;

// Chance would seldom spell a tag, so the bytes from 0x80 on stand for these.
constexpr std::array kTokens{"ཉི་",
                             "མ",
                             "ཉི་མ",
                             "prize",
                             "5550100",
                             "5.5501E6",
                             "&amp;",
                             "&#xF58;",
                             "%E0%BD%98",
                             "_x0F58_",
                             "&nbsp;",
                             "<w:p>",
                             "</w:p>",
                             "<w:t>",
                             "</w:t>",
                             "<w:del>",
                             "</w:del>",
                             "<w:ins>",
                             "</w:ins>",
                             "<w:br/>",
                             "<w:noBreakHyphen/>",
                             "<w:instrText>",
                             "<w:fldChar/>",
                             "<w:drawing>",
                             "</w:drawing>",
                             "<w:rPr><w:vanish/></w:rPr>",
                             "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>",
                             "<docPr descr='",
                             "'/>",
                             "'>",
                             "<row>",
                             "<c>",
                             "<c t='s'>",
                             "<c t='b'>",
                             "</c>",
                             "<v>",
                             "</v>",
                             "<f>",
                             "<si>",
                             "</si>",
                             "<oddHeader>",
                             "<tableColumns>",
                             "</tableColumns>",
                             "<tableColumn name='",
                             "<table>",
                             "</table>",
                             "<table-row>",
                             "<table-row number-rows-repeated='3'>",
                             "<table-cell value-type='float' value='",
                             "</table-cell>",
                             "<table-cell number-columns-repeated='2'>",
                             "<p>",
                             "</p>",
                             "<s/>",
                             "<note>",
                             "</note>",
                             "<a href='",
                             "<!--",
                             "-->",
                             "<![CDATA[",
                             "]]>",
                             "<Relationship Id='b' Type='/thumbnail' Target='t.png'>"};

std::string xml_of(std::string_view bytes) {
    std::string xml;
    for (const unsigned char byte : bytes) {
        if (byte < 0x80) {
            xml += static_cast<char>(byte);
        } else {
            xml += kTokens[byte % kTokens.size()];
        }
    }
    return xml;
}

test::Members members_for(std::size_t kind, const std::string& xml) {
    if (kind == 0) return test::word_file(xml);
    if (kind == 1) return test::excel_file(xml, "<si><t>prize</t></si>" + xml);
    if (kind == 2) return test::open_file("spreadsheet", xml);
    if (kind == 3) return test::epub_file(xml);
    test::Members members = test::word_file("<w:t>prize</w:t>");
    members[1].bytes += xml;
    members.push_back({"t.png", "picture"});
    return members;
}

void use_document(const std::string& file, const Mask& mask, std::size_t context) {
    static const Filter kFilter{WordList{"ཉི་མ", "མ", "prize", "5550100", "a-b"}};
    const auto document = Document::open(file_in_memory(file, "in"));
    if (!document) return;
    std::size_t matches = 0;
    std::size_t findings = 0;
    const auto on_finding = [&](const Finding&) { ++findings; };
    document->find(
        kFilter, context,
        [&](const DocumentMatch& found) {
            require(found.match.begin <= found.match.end && !found.seen.text.empty(),
                    "a match has text");
            require(found.seen.before.size() <= context, "context is bounded");
            return ++matches < 10'000;
        },
        on_finding);
    const bool was_sound = findings == 0 && matches < 10'000;
    std::string masked;
    const bool changed = document->mask(
        kFilter, mask, [&](std::string_view bytes) { masked += bytes; }, on_finding);
    require(changed || masked == file, "what has not changed is copied");
    require(changed || matches == 0 || findings > 0, "a match is masked, or there is a warning");
    if (changed && was_sound) {
        const auto result = Document::open(file_in_memory(masked, "out"));
        require(result != nullptr, "a masked document is a document");
        result->find(
            kFilter, 0, [](const DocumentMatch&) { return true; },
            [](const Finding& finding) {
                require(finding.kind != FindingKind::unread_part, "masks break no XML");
            });
    }
    if (document->has_sheets()) {
        std::size_t rows = 0;
        document->read_rows([&](const SheetRow& row) {
            require(!row.cells.empty() && !row.cells.back().empty(), "a row ends with text");
            return ++rows < 100;
        });
    }
}

void use_packed(std::string_view changes, Packing packing) {
    std::string file;
    const auto packer = make_packer(packing, "");
    const OnOutput keep = [&](std::string_view bytes) { file += bytes; };
    const std::string text = xml_of(changes);
    packer->feed(text, keep);
    packer->finish(keep);
    // Past the header, which could ask for a window of 2 GiB.
    constexpr std::size_t kHeaderBytes = 6;
    if (changes.size() > 1) {
        const auto at = static_cast<unsigned char>(changes[0]);
        file[kHeaderBytes + at % (file.size() - kHeaderBytes)] = changes[1];
    }
    const auto unpacker = make_unpacker(packing, "");
    std::string unpacked;
    std::array<char, 37> buffer{};
    fuzz::in_pieces(file, changes.size(), [&](std::string_view piece) {
        while (const std::size_t size = unpacker->unpack(piece, buffer))
            unpacked.append(buffer.data(), size);
    });
    unpacker->finish();
    require(unpacked == text, "damage is an error");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    fuzz::Input input{data, size};
    const std::size_t kind = input.choose(7);
    const Mask mask =
        input.pick(std::array{Mask{}, Mask::replacement(""), Mask::replacement("]]>-\"&")});
    const std::size_t context = input.choose(3) * 20;
    // Padding moves the place where the reader cuts the part into the fuzzer's XML.
    const std::size_t padding = input.choose(4) == 1 ? 32'700 - input.choose(256) * 4 : 0;
    const std::size_t damage = input.choose(4) == 1 ? 1 + input.choose(256) : 0;
    const auto new_byte = static_cast<char>(input.choose(256));
    try {
        if (kind >= 5) {
            use_packed(input.rest(), kind == 5 ? Packing::gzip : Packing::zstd);
        } else {
            std::string file =
                test::zipped(members_for(kind, std::string(padding, ' ') + xml_of(input.rest())),
                             "", damage % 2 == 1);
            if (damage > 0) file[file.size() - 1 - damage % file.size()] = new_byte;
            use_document(file, mask, context);
        }
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
