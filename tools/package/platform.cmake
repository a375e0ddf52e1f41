# What the build must know of the machine that it builds for. One that cannot work stops here.
include(CheckCXXSymbolExists)

if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
  message(FATAL_ERROR "tsheg is written with the vector types of GCC and Clang, so it needs one of "
                      "them. For Visual Studio, use the DLL's C interface: see docs/install.md.")
endif()
list(LENGTH CMAKE_OSX_ARCHITECTURES architectures)
if(APPLE AND architectures GREATER 1)
  message(FATAL_ERROR "tsheg builds for one architecture at a time. Set CMAKE_OSX_ARCHITECTURES to "
                      "arm64 or to x86_64, and join two builds with lipo.")
endif()
if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "tsheg needs a 64-bit target, and this compiler builds for a smaller one. "
                      "Choose a compiler for x86-64 or arm64, and pass no -m32.")
endif()
if(CMAKE_CXX_BYTE_ORDER STREQUAL "BIG_ENDIAN")
  message(FATAL_ERROR "tsheg needs a little-endian target, such as x86-64 or arm64.")
endif()

# The compiler is asked for the macros that lib/simd/dispatch.cpp tests, so the two always agree.
# CMAKE_SYSTEM_PROCESSOR would not: it names the host under --target, -arch or a bare cross compiler.
set(CMAKE_REQUIRED_QUIET ON)
check_cxx_symbol_exists(__x86_64__ "" TSHEG_X86_64)
check_cxx_symbol_exists(__aarch64__ "" TSHEG_ARM64)

# The sources under a folder, less those for another system: a file named windows*.cpp is built
# only for Windows, and one named posix*.cpp everywhere else.
function(tsheg_find_sources result folder)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
  if(WIN32)
    list(FILTER found EXCLUDE REGEX "(^|/)posix[^/]*$")
  else()
    list(FILTER found EXCLUDE REGEX "(^|/)windows[^/]*$")
  endif()
  set(${result} ${found} PARENT_SCOPE)
endfunction()
