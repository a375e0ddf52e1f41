// What the subcommands that read texts share: the paths, and a Search's messages on the terminal.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "flags/arguments.hpp"
#include "print/progress.hpp"
#include "tsheg/search.hpp"

namespace tsheg::cli {

class Session {
public:
    /// Throws an Error if the flags cannot name a set of inputs and a way to read them. Make it
    /// before the lists are read. Without `files` it reads standard input.
    Session(const Arguments& arguments, const std::vector<std::string>& files);
    explicit Session(const Arguments& arguments) : Session{arguments, arguments.files} {}

    /// Whether the output has to say which input a result is from.
    bool has_several_inputs() const;
    /// Reads the inputs. Their faults have been reported.
    Summary read(Search search);

    /// Those of the flags, with callbacks that print.
    InputOptions options;

private:
    void print(const Finding& finding);

    std::vector<std::string> paths_;
    Progress progress_;
    std::size_t not_text_ = 0;
};

/// Writes to standard output.
void write_output(std::string_view bytes);

}  // namespace tsheg::cli
