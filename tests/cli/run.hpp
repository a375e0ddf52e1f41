// Running the real tsheg command in tests.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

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

    std::filesystem::path path(const std::string& name) const { return root_ / "work" / name; }
    /// Writes a file, and makes the folders above it.
    void write(const std::string& name, std::string_view bytes) const;
    std::string read(const std::string& name) const;

    /// Runs a line of `sh` in the folder, with `tsheg` on the path and `input` as standard input:
    /// run("tsheg count -w words.txt", "ཉི་མ").
    Outcome run(const std::string& line, std::string_view input = {}) const;
    /// Starts such a line on the three descriptors. `wait_for` gives its status.
    pid_t start(const std::string& line, int in, int out, int err) const;

private:
    std::filesystem::path root_;
};

/// Waits for a process to end, and returns its status as in Outcome.
int wait_for(pid_t process);

/// Whether `text` holds `part`.
inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace tsheg::test
