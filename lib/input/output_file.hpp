// Writing a file so that it is either whole or as it was.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "packed/packing.hpp"
#include "system/system.hpp"

namespace tsheg::detail {

/// Output that goes to a draft beside the target, and takes its place on `commit`. A device, a pipe
/// or a descriptor such as /dev/fd/3 is written directly. A fault is an Error that names the file.
class OutputFile {
public:
    OutputFile(const std::string& name, Packing packing);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Removes a draft that was not committed.
    ~OutputFile();

    const std::string& name() const { return name_; }
    void write(std::string_view bytes);
    /// Whether `commit` would replace a file.
    bool replaces() const;
    /// Says that the target is an input, which was in this state before it was read. If it changes
    /// before the rename, as a log does, `commit` fails rather than lose the change.
    void expect(const system::Stamp& stamp) { expected_ = stamp; }
    /// Ends the output, and says whether the target holds just that already, once it is unpacked.
    bool changes_nothing();
    /// Ends the output, and puts the draft in the target's place. Returns what could not be kept.
    std::vector<std::string> commit();

private:
    int open();
    void write_stored(std::string_view bytes);
    void finish();
    void check_unchanged() const;

    std::string name_;
    std::string target_;  // with symbolic links followed, so that they stay links
    Packing packing_;
    std::unique_ptr<Coder> packer_;
    std::optional<system::Draft> draft_;
    int descriptor_;  // -1 once it is closed
    std::string buffer_;
    std::optional<system::Stamp> expected_;
};

}  // namespace tsheg::detail
