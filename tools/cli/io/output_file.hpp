// Writing a file so that it is either whole or as it was.
#pragma once

#include <string>

#include "io/output.hpp"

namespace tsheg::cli {

/// Output that goes to a draft beside the target, and takes its place on `commit`. A device or a
/// pipe is written directly. Faults are WriteErrors. Only one may exist at a time.
class OutputFile {
public:
    explicit OutputFile(const std::string& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Removes a draft that was not committed.
    ~OutputFile();

    Output& output() { return output_; }
    int descriptor() const { return descriptor_; }
    /// Whether `commit` would replace a file.
    bool replaces() const;
    /// Whether the target already holds just what was written.
    bool changes_nothing();
    /// Gives the draft the target's owner and permissions, and renames it.
    void commit();

private:
    int open_draft();
    void copy_permissions() const;
    void require(bool succeeded, const char* action) const;

    std::string name_;
    std::string target_;  // with symbolic links followed, so that they stay links
    std::string draft_;   // empty if there is none to remove
    int descriptor_;
    Output output_;
};

}  // namespace tsheg::cli
