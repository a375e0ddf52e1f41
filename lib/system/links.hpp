// Following symbolic links, on any system.
#pragma once

#include <filesystem>
#include <system_error>
#include <vector>

namespace tsheg::detail::system {

/// `path`, then each path that its links lead to. Unlike std::filesystem::canonical, it also
/// follows a link to a file that is yet to be made.
inline std::vector<std::filesystem::path> link_chain(const std::filesystem::path& path) {
    constexpr std::size_t most_links = 40;
    std::vector chain{path};
    while (chain.size() <= most_links) {
        std::error_code no_link;
        const std::filesystem::path next = std::filesystem::read_symlink(chain.back(), no_link);
        if (no_link) break;
        chain.push_back(chain.back().parent_path() / next);
    }
    return chain;
}

}  // namespace tsheg::detail::system
