// Errors and warnings about one list file.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/message.hpp"
#include "lists/limits.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

/// Puts the place in front of each. Line 0 is the file as a whole.
class Complaints {
public:
    explicit Complaints(std::string_view name) : name_{printable(name)} {}

    const std::string& name() const { return name_; }

    [[noreturn]] void fail(std::size_t line, std::string_view cause) const {
        throw Error(at(line, cause));
    }

    /// `subject` is quoted in front of `cause`, which costs nothing once warnings are only counted.
    void warn(std::size_t line, std::string_view subject, std::string_view cause) {
        if (++count_ <= kMaxWarnings) warn_of_whole(line, subject, cause);
    }

    /// Like `warn`, for what may explain all the other warnings, and so is never left out.
    void warn_of_whole(std::size_t line, std::string_view subject, std::string_view cause) {
        warnings_.push_back(at(line, quote(subject) + " " + std::string{cause}));
    }

    std::vector<std::string> warnings() const {
        std::vector<std::string> all = warnings_;
        if (count_ > kMaxWarnings) {
            all.push_back(
                at(0, with_commas(count_ - kMaxWarnings) + " more warnings are left out"));
        }
        return all;
    }

private:
    std::string at(std::size_t line, std::string_view cause) const {
        return name_ + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + std::string{cause};
    }

    std::string name_;
    std::vector<std::string> warnings_;
    std::size_t count_ = 0;
};

}  // namespace tsheg::detail
