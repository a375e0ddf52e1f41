// The exception that every fault of the library derives from.
#pragma once

#include <stdexcept>

#include "tsheg/export.h"

namespace tsheg {

/// A fault. `what()` names the place, the cause and, where there is one, the way out.
class TSHEG_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Memory ran out while a list was read or a filter was built.
class TSHEG_API OutOfMemory : public Error {
public:
    using Error::Error;
};

}  // namespace tsheg
