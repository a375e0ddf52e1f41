// Writing a file so that it is either whole or as it was.
#pragma once

#include <optional>
#include <string>

#include "io/output.hpp"
#include "system/system.hpp"

namespace tsheg::cli {

/// Output that goes to a draft beside the target, and takes its place on `commit`. A device, a pipe
/// or a descriptor such as /dev/fd/3 is written directly. Faults are WriteErrors. Only one may
/// exist at a time.
class OutputFile {
public:
    explicit OutputFile(const std::string& name);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Removes a draft that was not committed.
    ~OutputFile();

    Output& output() { return output_; }
    /// Whether `commit` would replace a file.
    bool replaces() const;
    /// Whether the target already holds just what was written.
    bool changes_nothing();
    /// Ends the output, and puts the draft in the target's place.
    void commit();

private:
    int open();

    std::string name_;
    std::string target_;  // with symbolic links followed, so that they stay links
    std::optional<system::Draft> draft_;
    bool is_stream_;
    Output output_;
};

}  // namespace tsheg::cli
