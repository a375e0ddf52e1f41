#include "tsheg/version.hpp"

#include <unicode/uchar.h>

#include "text/dispatch.hpp"

namespace tsheg {

std::string_view version() { return TSHEG_VERSION; }

std::string_view unicode_version() { return U_UNICODE_VERSION; }

std::string_view kernel() { return detail::active_kernel().name; }

}  // namespace tsheg
