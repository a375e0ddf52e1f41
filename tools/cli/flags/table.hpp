// The one table of subcommands and flags. The parser, --help, the man page and the completions are
// all made from it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "flags/arguments.hpp"

namespace tsheg::cli {

/// A flag such as `-w, --words LIST`, or an operand such as `FILE`, which has no name.
struct Flag {
    std::string name = {};   ///< without its dashes
    char letter = '\0';      ///< its short form, if it has one
    std::string value = {};  ///< what stands for its value in the manual; a switch has none
    std::string help;        ///< a phrase without a full stop
    std::string more = {};   ///< sentences that only the man page adds
    /// The values to offer. `take` may accept other spellings.
    std::function<std::vector<std::string>()> choices = {};
    bool repeats = false;
    bool required = false;
    std::string one_of = {};  ///< flags that share this word exclude each other
    /// Stores one value, which is "true" for a switch. Throws an Error if it is not valid.
    std::function<void(Arguments&, const std::string&)> take = {};

    bool names_a_file() const { return value == "FILE" || value == "LIST"; }
    /// "--words", then "-w" if there is such a form.
    std::vector<std::string> spellings() const;
};

/// Flags that stand under one heading. Subcommands share them.
struct FlagGroup {
    std::string heading;
    std::vector<Flag> flags;
};

struct Subcommand {
    std::string name;
    std::string summary;  ///< a phrase without a full stop
    std::string more;     ///< sentences that its own --help and the man page add
    std::vector<Flag> operands;
    std::vector<const FlagGroup*> groups;
    std::vector<std::string> examples;
    bool needs_entries;  ///< whether -w or -e must be given
    int (*run)(const Arguments&);

    std::vector<const Flag*> flags() const;
};

const std::vector<Subcommand>& subcommands();

/// `tsheg` without a subcommand. Its name is empty.
const Subcommand& bare_command();

}  // namespace tsheg::cli
