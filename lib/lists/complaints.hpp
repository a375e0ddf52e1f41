// Errors and warnings about one list file.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// Makes Findings and Errors that have their place. Line 0 is the file as a whole. A `cause` is a
/// wording, and follows the quoted `subject`.
class Complaints {
public:
    explicit Complaints(std::string name) : name_{std::move(name)} {}

    const std::string& name() const { return name_; }

    [[noreturn]] void fail(std::size_t line, std::string_view cause) const;
    /// Past `kMaxWarnings` it only counts.
    void warn(std::size_t line, std::string_view subject, std::string_view cause);
    /// Like `warn`, for what may explain all the other warnings, and so is never left out.
    void warn_of_whole(std::size_t line, std::string_view subject, std::string_view cause,
                       FindingKind kind = FindingKind::list_file);
    /// Notes a comment that may be meant as a hashtag. Only `check_list` tells of it, since people
    /// also put a `#` before an entry to switch it off.
    void note_hashtag(std::size_t line, std::string_view comment);

    std::vector<Finding> findings() const;

private:
    Finding finding_at(std::size_t line, FindingKind kind, std::string wording) const;

    std::string name_;
    std::vector<Finding> findings_;
    std::size_t warnings_ = 0;
    std::size_t hashtags_ = 0;
};

}  // namespace tsheg::detail
