#include "tsheg/version.hpp"

namespace tsheg {

std::string_view version() { return TSHEG_VERSION; }

}  // namespace tsheg
