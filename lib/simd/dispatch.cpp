#include "simd/dispatch.hpp"

#include <cstdlib>
#include <string>

#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::detail {

std::vector<const Kernel*> available_kernels() {
    std::vector<const Kernel*> kernels;
#if defined(__x86_64__)
    __builtin_cpu_init();  // a Filter may be built before main
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt")) {
        if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2")) {
            kernels.push_back(&kAvx512Kernel);
        }
        kernels.push_back(&kAvx2Kernel);
    }
#elif defined(__aarch64__)
    kernels.push_back(&kNeonKernel);
#endif
    kernels.push_back(&kPortableKernel);
    return kernels;
}

const Kernel& choose_kernel(std::string_view forced) {
    std::string names;
    for (const Kernel* kernel : available_kernels()) {
        if (forced.empty() || forced == kernel->name) return *kernel;
        names += (names.empty() ? "" : ", ") + std::string{kernel->name};
    }
    throw Error("TSHEG_KERNEL=" + std::string{forced} + ": this processor runs only " + names +
                ". Unset it to get the fastest.");
}

const Kernel& active_kernel() {
    static const Kernel& kernel = []() -> const Kernel& {
        const char* forced = std::getenv("TSHEG_KERNEL");
        return choose_kernel(forced == nullptr ? "" : forced);
    }();
    return kernel;
}

}  // namespace tsheg::detail

std::string_view tsheg::kernel() { return detail::active_kernel().name; }
