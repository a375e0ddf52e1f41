// The exception that every fault of the library derives from.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "tsheg/export.h"

namespace tsheg {

/// Whose names a message uses when it advises an option. The same advice reads
/// `ListOptions::separator` in C++, `--list-separator` on the command line and `separator=` in
/// Python.
enum class Interface { cpp, c, command, python, java };

/// A fault. `what()` names the place, the cause and, where there is one, the way out.
class TSHEG_API Error : public std::runtime_error {
public:
    /// A fault with this message.
    explicit Error(const std::string& message);
    /// A fault with this message.
    explicit Error(const char* message) : Error{std::string{message}} {}

    /// The text of `what()`, with any options named as `names` calls them.
    std::string message(Interface names) const;
    /// The message before its options are named. Only the library can read it.
    const std::string& wording() const { return *wording_; }

private:
    std::shared_ptr<const std::string> wording_;  // shared, so that a copy cannot throw
};

/// Memory ran out while a list was read or a filter was built.
class TSHEG_API OutOfMemory : public Error {
public:
    using Error::Error;
};

}  // namespace tsheg
