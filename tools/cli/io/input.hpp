// Reading a file or standard input.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace tsheg::cli {

/// An open file, or standard input for "-". A fault throws an Error that names it.
class Input {
public:
    explicit Input(const std::string& path);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    ~Input();

    /// The name for messages.
    const std::string& name() const { return name_; }
    int descriptor() const { return descriptor_; }
    /// The size of a regular file. A pipe has none.
    std::optional<std::size_t> size() const { return size_; }

    /// Reads what has arrived, up to `room` bytes; waits for at least one. Returns 0 at the end.
    std::size_t read(char* into, std::size_t room);
    /// Whether `read` would return at once.
    bool ready() const;
    /// Reads all that is left. Throws an Error past `limit` bytes.
    std::string read_all(std::size_t limit);

private:
    std::string name_;
    bool owned_;
    int descriptor_ = -1;
    std::optional<std::size_t> size_;
};

}  // namespace tsheg::cli
