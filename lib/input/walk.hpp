// From the paths of a search to the files to read.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tsheg/search.hpp"

namespace tsheg::detail {

/// The paths given and, under `InputOptions::recursive`, the regular files under each folder, by
/// name. Inside a folder it passes over symbolic links, devices, pipes, drafts and the folders of
/// version control.
class Walk {
public:
    struct Item {
        std::string path;
        std::string below;  ///< the path below the folder that was given, or else the last name
        bool is_named;      ///< whether it was given, rather than found in a folder
        bool is_standard_input = false;
    };
    /// Whether to pass over a file or folder that was found.
    using Avoid = std::function<bool(const std::string& path)>;

    /// `options` must outlive the walk.
    Walk(const std::vector<std::string>& paths, const InputOptions& options, Avoid avoid);

    /// The next file. Throws an Error for a folder that it cannot list, and can then go on.
    std::optional<Item> next();
    /// The same for a look ahead, which leaves such faults to the search itself.
    std::optional<Item> next_without_faults();
    bool has_more() const { return !ahead_.empty(); }

private:
    struct Entry {
        Item item;
        bool is_folder;
    };

    void enter(const Item& folder);

    const InputOptions& options_;
    Avoid avoid_;
    std::vector<Entry> ahead_;  // the next one last
};

bool is_folder(const std::string& path);

/// Whether two paths lead to one file or folder that exists.
bool is_same_path(const std::string& a, const std::string& b);

/// The size of all that `walk` has yet to give, or 0 if some of it is a pipe.
std::size_t total_size(Walk walk);

}  // namespace tsheg::detail
