// How much of this thread's stack is left. Each system has its own way to tell.
#include "stack.hpp"

#include <cstdint>

#ifdef _WIN32
extern "C" __declspec(dllimport) void GetCurrentThreadStackLimits(std::uintptr_t* low,
                                                                  std::uintptr_t* high);
#else
#include <pthread.h>
#endif

namespace tsheg::java {
namespace {

// The address that the stack grows down to, or 1 if that is not known.
std::uintptr_t find_stack_end() {
#if defined(_WIN32)
    std::uintptr_t low = 1;
    std::uintptr_t high = 0;
    GetCurrentThreadStackLimits(&low, &high);
    return low;
#elif defined(__APPLE__)
    return reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) -
           pthread_get_stacksize_np(pthread_self());
#else
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return 1;
    void* low = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
    return reinterpret_cast<std::uintptr_t>(low);
#endif
}

}  // namespace

std::size_t stack_left() {
    thread_local std::uintptr_t end = 0;
    if (end == 0) end = find_stack_end();
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - end;
}

}  // namespace tsheg::java
