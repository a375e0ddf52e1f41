// From the command line to what it asks for.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace tsheg::cli {

/// Something to do. It returns the exit status, or throws.
using Action = std::function<int()>;

/// `words` follow the program's name. Throws an Error if they make no sense.
Action parse_command_line(const std::vector<std::string>& words);

}  // namespace tsheg::cli
