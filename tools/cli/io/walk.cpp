#include "io/walk.hpp"

#include <algorithm>
#include <filesystem>

#include "system/system.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {
namespace {

namespace fs = std::filesystem;

// One whose kind cannot be told is kept, so that opening it reports why.
bool is_wanted(const fs::directory_entry& entry) {
    if (system::is_link(entry.path())) return false;
    std::error_code fault;
    if (entry.is_directory(fault)) {
        // Masking in place there would wreck the one copy that can undo it.
        const fs::path name = entry.path().filename();
        return name != ".git" && name != ".hg" && name != ".svn";
    }
    return entry.is_regular_file(fault) || fault;
}

}  // namespace

Walk::Walk(const std::vector<std::string>& paths, bool recursive) : recursive_{recursive} {
    for (auto path = paths.rbegin(); path != paths.rend(); ++path) ahead_.push_back({*path, true});
}

std::optional<Walk::Item> Walk::next() {
    while (!ahead_.empty()) {
        Item item = std::move(ahead_.back());
        ahead_.pop_back();
        if (!is_folder(item.path)) return item;
        if (!recursive_) throw Error{item.path + ": is a folder. Add -r to read the files in it."};
        enter(item.path);
    }
    return std::nullopt;
}

void Walk::enter(const std::string& folder) {
    const auto first = static_cast<std::ptrdiff_t>(ahead_.size());
    std::error_code fault;
    for (fs::directory_iterator entry{system::path_of(folder), fault};
         !fault && entry != end(entry); entry.increment(fault)) {
        if (is_wanted(*entry)) ahead_.push_back({system::name_of(entry->path()), false});
    }
    std::sort(ahead_.begin() + first, ahead_.end(),
              [](const Item& a, const Item& b) { return a.path > b.path; });
    if (fault) throw Error{folder + ": " + fault.message()};
}

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return path != "-" && fs::is_directory(system::path_of(path), ignored);
}

}  // namespace tsheg::cli
