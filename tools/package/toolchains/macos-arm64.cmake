# CMake's toolchain file for a build on a Mac with Apple's processor, by Apple's own compiler.
include(${CMAKE_CURRENT_LIST_DIR}/common.cmake)
tsheg_use_bundled(macos-arm64)

set(CMAKE_OSX_ARCHITECTURES arm64 CACHE STRING "")
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.0 CACHE STRING "")
foreach(kind EXE SHARED MODULE)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT -Wl,-dead_strip)
endforeach()
