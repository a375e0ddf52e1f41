#include "lists/complaints.hpp"

#include "base/message.hpp"
#include "lists/limits.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

void Complaints::fail(std::size_t line, std::string_view cause) const {
    throw Error(placed_wording(finding_at(line, FindingKind::list_file, std::string{cause})));
}

void Complaints::warn(std::size_t line, std::string_view subject, std::string_view cause) {
    if (++warnings_ <= kMaxWarnings) warn_of_whole(line, subject, cause);
}

void Complaints::warn_of_whole(std::size_t line, std::string_view subject, std::string_view cause,
                               FindingKind kind) {
    findings_.push_back(finding_at(line, kind, quote(subject) + " " + std::string{cause}));
}

void Complaints::note_hashtag(std::size_t line, std::string_view comment) {
    if (++hashtags_ > kMaxWarnings) return;
    findings_.push_back(finding_at(line, FindingKind::hashtag,
                                   "hashtag: " + quote(comment) +
                                       " is a comment, and is not searched for. For an entry, "
                                       "write \\#; for a comment, put a space after the #."));
}

std::vector<Finding> Complaints::findings() const {
    std::vector<Finding> all = findings_;
    if (warnings_ > kMaxWarnings) {
        all.push_back(
            finding_at(0, FindingKind::list_file,
                       with_commas(warnings_ - kMaxWarnings) + " more warnings are left out"));
    }
    return all;
}

Finding Complaints::finding_at(std::size_t line, FindingKind kind, std::string wording) const {
    Finding finding = make_finding(kind, std::move(wording));
    finding.file = name_;
    finding.line = line;
    finding.place = printable(name_) + (line == 0 ? "" : ':' + std::to_string(line));
    return finding;
}

}  // namespace tsheg::detail
