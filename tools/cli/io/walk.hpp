// From the FILE arguments to the files to read.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tsheg::cli {

/// The paths given and, if `recursive`, the regular files under each folder, by name. Inside a
/// folder it passes over symbolic links, devices, pipes and the folders of version control.
class Walk {
public:
    struct Item {
        std::string path;
        bool named;  ///< whether it was given, rather than found in a folder
    };

    Walk(const std::vector<std::string>& paths, bool recursive);

    /// The next file. Throws an Error for a folder that it cannot list, and can then go on.
    std::optional<Item> next();

private:
    void enter(const std::string& folder);

    std::vector<Item> ahead_;  // the next one last
    bool recursive_;
};

/// Whether `path` leads to a folder. "-" is standard input.
bool is_folder(const std::string& path);

}  // namespace tsheg::cli
