// Picks the kernel at run time.
#pragma once

#include <string_view>
#include <vector>

#include "simd/kernel.hpp"

namespace tsheg::detail {

/// The kernels that this processor runs, fastest first.
std::vector<const Kernel*> available_kernels();

/// The kernel that TSHEG_KERNEL's value names, or the fastest if it is empty.
const Kernel& choose_kernel(std::string_view forced);

/// The kernel of this process.
const Kernel& active_kernel();

}  // namespace tsheg::detail
