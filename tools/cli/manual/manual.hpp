// What is written from the table of flags. tsheg.1, tsheg.bash and tsheg.zsh in this folder are the
// output of `tsheg --generate`, kept so that a cross build can install them.
#pragma once

#include <string>

#include "flags/table.hpp"

namespace tsheg::cli {

/// "tsheg find", or "tsheg" for the bare command.
std::string title_of(const Subcommand& subcommand);

/// "tsheg find [OPTION...] [FILE...]".
std::string usage_of(const Subcommand& subcommand);

/// A flag's help as sentences, with its choices and whether it may be repeated.
std::string description_of(const Flag& flag);

std::string help_for(const Subcommand& subcommand);
std::string man_page();
std::string bash_completion();
std::string zsh_completion();

}  // namespace tsheg::cli
