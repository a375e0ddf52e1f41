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

}  // namespace tsheg
