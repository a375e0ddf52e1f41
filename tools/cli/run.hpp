// The tsheg command as a function.
#pragma once

namespace tsheg::cli {

/// Does what the arguments ask, and returns the exit status. It takes over the process: its
/// standard descriptors and its signals.
int run(int argc, char** argv);

}  // namespace tsheg::cli
