#pragma once

#include <boost/test/unit_test.hpp>

#include "documents/archive.hpp"
#include "documents/document.hpp"
#include "packed/zip.hpp"
#include "support/needs.hpp"
#include "tsheg/error.hpp"

namespace tsheg::test {

using Strings = std::vector<std::string>;

inline auto needs_zip() { return needs("zlib and minizip", detail::has_zip); }

inline const Filter& sample_filter() {
    static const Filter kFilter{WordList{"ཉི་མ", "prize", "5550100", "free gift", "r&d", "e-mail"}};
    return kFilter;
}

inline std::unique_ptr<detail::Document> opened(const std::string& file) {
    auto document = detail::Document::open(detail::file_in_memory(file, "in.docx"));
    BOOST_REQUIRE(document);
    return document;
}

inline Members unzipped(const std::string& file) {
    const auto archive = detail::ZipReader::open(detail::file_in_memory(file, ""));
    Members members;
    for (const detail::ZipMember& member : archive->members()) {
        members.push_back({member.name, ""});
        archive->read(member, [&](std::string_view bytes) {
            members.back().bytes += bytes;
            return true;
        });
    }
    return members;
}

/// Each match as "place: text".
inline Strings found_in(const Members& members, const Filter& filter = sample_filter()) {
    const std::string file = zipped(members);
    Strings found;
    opened(file)->find(
        filter, 0,
        [&](const detail::DocumentMatch& match) {
            found.push_back(std::string{match.place}.append(": ").append(match.seen.text));
            return true;
        },
        [](const Finding&) {});
    return found;
}

struct Masked {
    std::string file;
    Members members;
    Strings warnings;  // "kind part"
    bool changed;
};

inline Masked masked_file(const std::string& file, const Mask& mask = {},
                          const Filter& filter = sample_filter()) {
    Masked result;
    result.changed = opened(file)->mask(
        filter, mask, [&](std::string_view bytes) { result.file += bytes; },
        [&](const Finding& finding) {
            result.warnings.push_back(std::string{name(finding.kind)} + " " + finding.part);
        });
    result.members = unzipped(result.file);
    return result;
}

inline Masked masked(const Members& members, const Mask& mask = {}) {
    return masked_file(zipped(members), mask);
}

inline Members with(Members members, const Members& more) {
    members.insert(members.end(), more.begin(), more.end());
    return members;
}

inline auto says(std::string_view words) {
    return [=](const Error& error) {
        return std::string_view{error.what()}.find(words) != std::string_view::npos;
    };
}

}  // namespace tsheg::test
