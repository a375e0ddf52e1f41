#include "tsheg/version.hpp"

#include <unicode/uchar.h>

namespace tsheg {

std::string_view version() { return TSHEG_VERSION; }

std::string_view unicode_version() { return U_UNICODE_VERSION; }

}  // namespace tsheg
