// An empty folder for a test's files.
#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>
#include <set>
#include <string>
#include <string_view>

#include "system/system.hpp"
#include "tsheg/tsheg.hpp"

namespace tsheg::test {

class Folder {
public:
    Folder() { std::filesystem::create_directory(root_); }
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder() {
        std::error_code ignored;
        std::filesystem::remove_all(root_, ignored);
    }

    std::string path(const std::string& name) const {
        return detail::system::name_of(root_ / detail::system::path_of(name));
    }

    /// Writes a file, with the folders above it, and returns its path.
    std::string write(const std::string& name, std::string_view bytes) const {
        const std::filesystem::path file = detail::system::path_of(path(name));
        std::filesystem::create_directories(file.parent_path());
        std::ofstream{file, std::ios::binary} << bytes;
        return path(name);
    }

    std::string read(const std::string& name) const {
        std::ifstream file{detail::system::path_of(path(name)), std::ios::binary};
        return {std::istreambuf_iterator<char>{file}, {}};
    }

    /// The paths of all files, sorted, with a space after each.
    std::string listing() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::recursive_directory_iterator{root_}) {
            if (entry.is_regular_file())
                names.insert(detail::system::name_of(entry.path().lexically_relative(root_)));
        }
        std::string all;
        for (const std::string& name : names) all += name + ' ';
        return all;
    }

    const Filter filter{WordList{"ཆུ", "spam"}};

private:
    std::filesystem::path root_ = std::filesystem::temp_directory_path() /
                                  ("tsheg-input-" + std::to_string(std::random_device{}()));
};

/// The message of the Error that `call` throws, or "no fault".
template <class Call>
std::string fault_of(const Call& call) {
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return "no fault";
}

inline bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace tsheg::test
