// The bytes of a file or of standard input as they are, for `search` and `explain`.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <string>

#include "system/input_file.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {

/// An open file, or standard input for "-". A fault throws an Error that names it.
class RawInput {
public:
    explicit RawInput(const std::string& path) : name_{path == "-" ? "(standard input)" : path} {
        try {
            file_ = path == "-" ? std::make_unique<detail::InputFile>()
                                : std::make_unique<detail::InputFile>(path);
        } catch (const std::system_error& fault) {
            throw Error{name_ + ": " + fault.what()};
        }
    }

    const std::string& name() const { return name_; }
    /// Whether `read` would return at once.
    bool is_ready() const { return file_->is_ready(); }

    /// Reads what has arrived, and waits for at least one byte. Returns 0 at the end.
    std::size_t read(std::span<char> into) {
        try {
            return file_->read_some(into);
        } catch (const std::system_error& fault) {
            throw Error{name_ + ": " + fault.what()};
        }
    }

    /// Reads all that is left. Throws an Error past `limit` bytes.
    std::string read_all(std::size_t limit) {
        std::string bytes;
        std::array<char, std::size_t{64} << 10> piece{};
        while (const std::size_t got = read(piece)) {
            if (bytes.size() + got > limit) {
                throw Error{name_ + ": has more than " + std::to_string(limit) +
                            " bytes, the limit for this subcommand. Give it a part."};
            }
            bytes.append(piece.data(), got);
        }
        return bytes;
    }

private:
    std::string name_;
    std::unique_ptr<detail::InputFile> file_;
};

}  // namespace tsheg::cli
