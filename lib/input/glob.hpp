// Choosing files by their names, as grep's --include and --exclude do.
#pragma once

#include <string_view>
#include <vector>

#include "tsheg/search.hpp"

namespace tsheg::detail {

/// Whether `globs` let the file at `path` be read. A file that was found in a folder goes by its
/// last name. For one that `is_named`, a glob may fit the whole path or what follows any `/` in it.
bool is_chosen(const std::vector<Glob>& globs, std::string_view path, bool is_named);

}  // namespace tsheg::detail
