// The process and its terminal, which differ from one system to another. posix.cpp and windows.cpp
// each supply this. Files and descriptors are in the library's system/system.hpp.
#pragma once

#include <string>
#include <vector>

#include "system/system.hpp"

namespace tsheg::cli::system {

using namespace detail::system;

/// Readies the process, and returns the arguments after the program's name. From then on the
/// standard descriptors carry bytes unchanged, a write that fails throws rather than ends the
/// process, and an interrupt such as Ctrl-C removes the drafts of files.
std::vector<std::string> start(int argc, char** argv);

/// The names that `name` stands for where no shell expands * and ?, or `name` itself if it matches
/// none.
std::vector<std::string> expand_wildcards(const std::string& name);

/// Whether it is a terminal that can draw colours and rewrite a line.
bool takes_escapes(int descriptor);

/// Whether the terminal of standard error now belongs to another job.
bool in_background();

}  // namespace tsheg::cli::system
