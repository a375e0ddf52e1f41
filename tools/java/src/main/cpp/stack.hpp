#pragma once

#include <cstddef>

namespace tsheg::java {

/// The bytes of stack that this thread has left.
std::size_t stack_left();

}  // namespace tsheg::java
