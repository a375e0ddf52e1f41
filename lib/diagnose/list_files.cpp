#include "diagnose/list_files.hpp"

#include <algorithm>
#include <cassert>
#include <charconv>
#include <limits>
#include <utility>

#include "base/message.hpp"
#include "lists/foreign_form.hpp"
#include "lists/list_store.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kNoLine = std::numeric_limits<std::size_t>::max();

struct FilePlace {
    std::string_view file;
    std::size_t line;
};

// "words.txt:12" or "words.txt". The entries added in memory, "entry 11", are one nameless file.
FilePlace parse_place(std::string_view place) {
    const std::size_t digits = place.find_last_not_of("0123456789") + 1;
    std::size_t line = kNoLine;
    std::from_chars(place.data() + digits, place.data() + place.size(), line);
    const std::string_view before = place.substr(0, digits);
    if (line != kNoLine && before == "entry ") return {"", line};
    if (line != kNoLine && before.ends_with(':')) return {before.substr(0, digits - 1), line};
    return {place, kNoLine};
}

}  // namespace

ListFiles::ListFiles(const WordList& list) : list_{list} {
    for (std::size_t entry = 0; entry < list.size(); ++entry)
        ranks_.try_emplace(std::string{parse_place(list.place(entry)).file}, ranks_.size());
}

std::vector<Finding> ListFiles::warnings() const {
    constexpr std::string_view kAfterPlace = ": ";
    std::vector<Finding> findings;
    for (const std::string& warning : list_.warnings()) {
        // A file's name may hold ": " too.
        std::size_t from = 0;
        for (const auto& [file, rank] : ranks_) {
            if (warning.starts_with(file + ':')) from = std::max(from, file.size());
        }
        const std::size_t end = warning.find(kAfterPlace, from);
        assert(end != warning.npos);
        findings.push_back({FindingKind::list_file, warning.substr(0, end),
                            warning.substr(end + kAfterPlace.size())});
    }
    // No reader has seen the entries that a program added, which may be a file's lines all the
    // same.
    ForeignForm form;
    for (std::size_t entry = 0; entry < list_.size(); ++entry) {
        if (!ListStore::of(list_).is_from_file(entry))
            form.look_at(list_.entry(entry), list_.searched(entry) != list_.entry(entry), entry);
    }
    for (const ForeignForm::Sign& sign : form.signs()) {
        findings.push_back({FindingKind::list_file, list_.place(sign.line),
                            quote(sign.example) + " " + sign.cause});
    }
    return findings;
}

void ListFiles::sort(std::vector<Finding>& findings) const {
    const auto order = [&](const Finding& finding) {
        const FilePlace place = parse_place(finding.place);
        const auto rank = ranks_.find(place.file);
        // A file has no rank if `with_tags` left none of its entries.
        return rank == ranks_.end() ? std::pair{ranks_.size(), kNoLine}
                                    : std::pair{rank->second, place.line};
    };
    std::stable_sort(findings.begin(), findings.end(),
                     [&](const Finding& a, const Finding& b) { return order(a) < order(b); });
}

}  // namespace tsheg::detail
