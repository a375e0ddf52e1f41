// Reads from a C++ stream without taking a failure for the end.
#pragma once

#include <cstddef>
#include <iosfwd>

namespace tsheg::detail {

/// Fills `buffer`, and returns less than `size` only at the stream's true end. Throws
/// std::system_error if it cannot be read. It waits for a `std::cin` that was set not to block.
std::size_t read_stream(std::istream& in, char* buffer, std::size_t size);

}  // namespace tsheg::detail
