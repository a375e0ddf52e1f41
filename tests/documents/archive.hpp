// Small ZIP archives for the tests and the fuzzer, written without the code under test.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::test {

struct Member {
    std::string name;
    std::string bytes;
    std::uint16_t flags = 0;
    std::uint32_t declared_size = 0;  // if it is to lie about its unpacked size

    bool operator==(const Member&) const = default;
};
using Members = std::vector<Member>;

inline std::uint32_t checksum(std::string_view bytes) {
    static constexpr auto kTable = [] {
        std::array<std::uint32_t, 256> table{};
        for (std::uint32_t i = 0; i < 256; ++i) {
            table[i] = i;
            for (int bit = 0; bit < 8; ++bit)
                table[i] = table[i] >> 1 ^ (table[i] & 1) * 0xEDB88320;
        }
        return table;
    }();
    const std::uint32_t* const table = kTable.data();
    std::uint32_t sum = UINT32_MAX;
    for (const char c : bytes) sum = sum >> 8 ^ table[(sum ^ c) & 0xFF];
    return ~sum;
}

/// All members are stored, not deflated.
inline std::string zipped(const Members& members, const std::string& comment = "",
                          bool as_zip64 = false) {
    const auto number = [](std::size_t value, int size) {
        std::string bytes;
        for (int i = 0; i < size; ++i, value >>= 8) bytes += static_cast<char>(value);
        return bytes;
    };
    std::string file;
    std::string directory;
    for (const auto& [name, bytes, flags, declared_size] : members) {
        const std::size_t size = declared_size > 0 ? declared_size : bytes.size();
        const auto field = [&](std::size_t value) {
            return number(as_zip64 ? UINT32_MAX : value, 4);
        };
        const std::string extra = as_zip64 ? number(1, 2) + number(24, 2) + number(size, 8) +
                                                 number(bytes.size(), 8) + number(file.size(), 8)
                                           : "";
        const std::string fields = number(20, 2) + number(flags, 2) + number(0, 4) + number(33, 2) +
                                   number(checksum(bytes), 4) + field(bytes.size()) + field(size) +
                                   number(name.size(), 2) + number(extra.size(), 2);
        directory.append("PK\1\2").append(number(20, 2)).append(fields).append(number(0, 10));
        directory.append(field(file.size())).append(name).append(extra);
        file.append("PK\3\4").append(fields).append(name).append(extra).append(bytes);
    }
    return file + directory + "PK\5\6" + number(0, 4) + number(members.size(), 2) +
           number(members.size(), 2) + number(directory.size(), 4) + number(file.size(), 4) +
           number(comment.size(), 2) + comment;
}

inline std::string link(const std::string& id, const std::string& type, const std::string& target) {
    return "<Relationship Id='" + id + "' Type='http://example.org/" + type + "' Target='" +
           target + "'/>";
}

inline std::string links(const std::string& all) {
    return "<Relationships>" + all + "</Relationships>";
}

/// In each of these, the last member is the one that holds the argument.
inline Members word_file(const std::string& body) {
    return {{"[Content_Types].xml", "<Types/>"},
            {"_rels/.rels", links(link("a", "officeDocument", "word/document.xml"))},
            {"word/document.xml", "<w:document><w:body>" + body + "</w:body></w:document>"}};
}

inline Members excel_file(const std::string& sheet, const std::string& strings = "") {
    return {
        {"[Content_Types].xml", "<Types/>"},
        {"_rels/.rels", links(link("a", "officeDocument", "/xl/workbook.xml"))},
        {"xl/workbook.xml", "<workbook><sheet name='A&amp;B' sheetId='1' r:id='s'/></workbook>"},
        {"xl/_rels/workbook.xml.rels",
         links(link("s", "worksheet", "sheet.xml") + link("t", "sharedStrings", "strings.xml"))},
        {"xl/strings.xml", "<sst>" + strings + "</sst>"},
        {"xl/sheet.xml", "<worksheet>" + sheet + "</worksheet>"}};
}

inline Members open_file(const std::string& kind, const std::string& body) {
    return {{"mimetype", "application/vnd.oasis.opendocument." + kind},
            {"content.xml", "<office:document-content><office:" + kind + ">" + body +
                                "</office:" + kind + "></office:document-content>"}};
}

inline Members epub_file(const std::string& body) {
    return {{"mimetype", "application/epub+zip"},
            {"a.xhtml", "<html><body>" + body + "</body></html>"}};
}

}  // namespace tsheg::test
