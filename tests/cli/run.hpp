// Running the real tsheg command in tests.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "system.hpp"

namespace tsheg::test {

/// What a command did.
struct Outcome {
    int status;  ///< its exit status, or 128 plus the signal that ended it
    std::string out;
    std::string err;
};

/// An empty folder to run commands in, removed afterwards. Use it as a fixture.
class Sandbox {
public:
    Sandbox();
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox();

    std::filesystem::path path(const std::string& name) const {
        return root_ / "work" / system::path_of(name);
    }
    /// Writes a file, and makes the folders above it.
    void write(const std::string& name, std::string_view bytes) const;
    std::string read(const std::string& name) const;
    /// The names in the folder, sorted, with a space after each.
    std::string listing() const;

    /// Runs the command in the folder, with a file that holds `input` as standard input:
    /// run("NO_COLOR=1 tsheg count -e 'buy now'", "ཉི་མ"). No shell reads the line, so it may have
    /// only words, single quotes and leading variables.
    Outcome run(const std::string& line, std::string_view input = {}) const;
    /// The same, with `input` in a pipe.
    Outcome piped(const std::string& line, std::string_view input) const;
    /// Starts such a line on the three descriptors.
    system::Process start(const std::string& line, int in, int out, int err) const;

    /// Like `run`, for a script of `sh` with tsheg on its path. Only for cases that need POSIX.
    Outcome shell(const std::string& script, std::string_view input = {}) const;
    /// The line that `shell` runs.
    static std::string in_shell(const std::string& script);

private:
    system::Process start_to_files(const std::string& line, int in) const;
    Outcome outcome_of(system::Process process) const;

    std::filesystem::path root_;
};

/// All of a file's bytes.
std::string contents_of(const std::filesystem::path& path);

/// Whether `text` holds `part`.
inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace tsheg::test
