# What the toolchain files for Linux share; they set `processor` and `target`. The compiler is the
# Clang inside Zig, which links against an old C library, so the result runs on old systems too.
include(${CMAKE_CURRENT_LIST_DIR}/common.cmake)
tsheg_use_bundled(${target})
tsheg_borrow_headers()

if(NOT CMAKE_HOST_SYSTEM_PROCESSOR STREQUAL processor)
  set(CMAKE_SYSTEM_NAME Linux)
  set(CMAKE_SYSTEM_PROCESSOR ${processor})
endif()
set(CMAKE_C_COMPILER ${CMAKE_CURRENT_LIST_DIR}/zig cc ${processor}-linux-gnu.2.17)
set(CMAKE_CXX_COMPILER ${CMAKE_CURRENT_LIST_DIR}/zig c++ ${processor}-linux-gnu.2.17)
set(CMAKE_ASM_COMPILER ${CMAKE_C_COMPILER})
set(CMAKE_AR ar CACHE FILEPATH "")
set(CMAKE_RANLIB ranlib CACHE FILEPATH "")
set(CMAKE_LINK_DEPENDS_USE_LINKER OFF)

set(CMAKE_C_FLAGS_INIT "-ffunction-sections -fdata-sections -fomit-frame-pointer")
string(APPEND CMAKE_CXX_FLAGS_INIT " ${CMAKE_C_FLAGS_INIT}")
foreach(kind EXE SHARED MODULE)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT "-s -Wl,--gc-sections")
endforeach()

# libc++ goes inside, but the unwinder must be the system's. The C library uses that one to end a
# thread, as Python does at exit, and a second unwinder would misread its state and crash.
find_file(TSHEG_UNWINDER libgcc_s.so.1 REQUIRED NO_DEFAULT_PATH
          PATHS /lib/${processor}-linux-gnu /usr/${processor}-linux-gnu/lib)
set(CMAKE_CXX_STANDARD_LIBRARIES_INIT ${TSHEG_UNWINDER})

file(GLOB zig ${TSHEG_CHECKOUT}build/venv/lib/python*/site-packages/ziglang)
set(TSHEG_RUNTIME_NOTICES libc++=${zig}/lib/libcxx/LICENSE.TXT Zig=${zig}/LICENSE)
