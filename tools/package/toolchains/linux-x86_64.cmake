# CMake's toolchain file for Linux on x86_64, with all but the C library linked in.
set(target linux-x86_64)
set(processor x86_64)
include(${CMAKE_CURRENT_LIST_DIR}/linux.cmake)
