#include "simd/dispatch.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

#include <cstdlib>
#include <string>

#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::detail {

#if defined(__x86_64__)
namespace {

struct InstructionSets {
    bool avx2 = false;
    bool avx512 = false;
};

// Asks the processor itself. GCC 12's __builtin_cpu_supports says no to everything unless the maker
// is Intel or AMD, and so would miss Hygon's and Zhaoxin's AVX2.
InstructionSets ask_processor() {
    const auto has = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
    unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
    __get_cpuid(1, &eax, &ebx, &ecx, &edx);
    if (!has(ecx, bit_OSXSAVE | bit_AVX | bit_POPCNT)) return {};
    if (__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) == 0) return {};

    // The operating system must also save the wide registers when it changes threads.
    constexpr unsigned kSavesAvx = 0b0000'0110;
    constexpr unsigned kSavesAvx512 = 0b1110'0000;
    unsigned saved = 0;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));

    const bool avx2 = has(saved, kSavesAvx) && has(ebx, bit_AVX2 | bit_BMI | bit_BMI2);
    return {avx2, avx2 && has(saved, kSavesAvx512) &&
                      has(ebx, bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | bit_AVX512VL) &&
                      has(ecx, bit_AVX512VBMI | bit_AVX512VBMI2)};
}

}  // namespace
#endif

std::vector<const Kernel*> available_kernels() {
    std::vector<const Kernel*> kernels;
#if defined(__x86_64__)
    static const InstructionSets sets = ask_processor();  // slow in a virtual machine
    if (sets.avx512) kernels.push_back(&kAvx512Kernel);
    if (sets.avx2) kernels.push_back(&kAvx2Kernel);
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
