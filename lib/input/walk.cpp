#include "input/walk.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/message.hpp"
#include "input/glob.hpp"
#include "system/draft_names.hpp"
#include "system/system.hpp"

namespace tsheg::detail {

namespace fs = std::filesystem;

Walk::Walk(const std::vector<std::string>& paths, const InputOptions& options, Avoid avoid)
    : options_{options}, avoid_{std::move(avoid)} {
    for (auto path = paths.rbegin(); path != paths.rend(); ++path) {
        if (path->find('\0') != std::string::npos)
            throw Error{printable(*path) + ": a path cannot hold a NUL"};
        if (options.standard_streams && *path == "-") {
            ahead_.push_back({{*path, {}, true, true}, false});
        } else if (is_folder(*path)) {
            ahead_.push_back({{*path, {}, true}, true});
        } else if (is_chosen(options.globs, *path, true)) {
            const std::string last_name = system::name_of(system::path_of(*path).filename());
            ahead_.push_back({{*path, last_name, true}, false});
        }
    }
}

std::optional<Walk::Item> Walk::next() {
    while (!ahead_.empty()) {
        Entry entry = std::move(ahead_.back());
        ahead_.pop_back();
        if (!entry.is_folder) return std::move(entry.item);
        if (!options_.recursive) {
            throw Error{printable(entry.item.path) + ": is a folder. Add " + option("recursive") +
                        " to read the files in it."};
        }
        enter(entry.item);
    }
    return std::nullopt;
}

std::optional<Walk::Item> Walk::next_without_faults() {
    while (true) {
        try {
            return next();
        } catch (const Error&) {
            continue;
        }
    }
}

void Walk::enter(const Item& folder) {
    const auto first = static_cast<std::ptrdiff_t>(ahead_.size());
    std::error_code fault;
    for (fs::directory_iterator entry{system::path_of(folder.path), fault};
         !fault && entry != end(entry); entry.increment(fault)) {
        if (system::is_link(entry->path())) continue;
        const std::string path = system::name_of(entry->path());
        const std::string name = system::name_of(entry->path().filename());
        std::error_code unknown;
        const bool is_inner_folder = entry->is_directory(unknown);
        // Masking a repository in place would wreck the one copy that can undo it. A file whose
        // kind cannot be told is kept, so that opening it reports why.
        const bool is_wanted = is_inner_folder ? name != ".git" && name != ".hg" && name != ".svn"
                                               : (entry->is_regular_file(unknown) || unknown) &&
                                                     !system::is_draft_name(name) &&
                                                     is_chosen(options_.globs, path, false);
        if (!is_wanted || avoid_(path)) continue;
        const std::string below = folder.below.empty() ? name : folder.below + '/' + name;
        ahead_.push_back({{path, below, false}, is_inner_folder});
    }
    std::sort(ahead_.begin() + first, ahead_.end(),
              [](const Entry& a, const Entry& b) { return a.item.path > b.item.path; });
    if (fault) throw Error{printable(folder.path) + ": " + fault.message()};
}

bool is_folder(const std::string& path) {
    std::error_code absent;
    return fs::is_directory(system::path_of(path), absent);
}

bool is_same_path(const std::string& a, const std::string& b) {
    // Windows cannot look up a folder by a name that ends in a slash.
    const auto bare = [](const fs::path& path) {
        return path.has_filename() ? path : path.parent_path();
    };
    std::error_code absent;
    return fs::equivalent(bare(system::path_of(a)), bare(system::path_of(b)), absent);
}

std::size_t total_size(Walk walk) {
    std::size_t total = 0;
    while (const std::optional<Walk::Item> item = walk.next_without_faults()) {
        if (item->is_standard_input) {
            const std::optional<system::Stamp> stamp = system::stamp_of(system::standard_in);
            if (!stamp) return 0;
            total += stamp->size;
            continue;
        }
        if (system::is_stream(item->path)) return 0;
        std::error_code absent;
        const std::size_t size = fs::file_size(system::path_of(item->path), absent);
        if (!absent) total += size;
    }
    return total;
}

}  // namespace tsheg::detail
