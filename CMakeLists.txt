cmake_minimum_required(VERSION 3.21)

file(STRINGS include/tsheg/version.h version REGEX "^#define TSHEG_VERSION_[A-Z]+ [0-9]+$")
list(TRANSFORM version REPLACE ".* " "")
list(JOIN version . version)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/tsheg/version.h)
project(tsheg VERSION ${version} LANGUAGES C CXX
        DESCRIPTION "Finds and masks listed words in Tibetan text")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

# The kind of build that tools/test makes: optimised, and with `assert` on.
set(CMAKE_CXX_FLAGS_CHECKED -O1)

option(TSHEG_BUILD_COMMAND "Build the tsheg command" ${PROJECT_IS_TOP_LEVEL})
option(TSHEG_BUILD_BENCH "Build the benchmarks" OFF)
option(TSHEG_BUILD_PYTHON "Build the Python module; pip turns this on" OFF)
option(TSHEG_STATIC "Build a static library in place of the shared one" OFF)
option(TSHEG_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(TSHEG_WERROR "Treat compiler warnings in the source as errors" OFF)
set(TSHEG_COMPRESSION AUTO CACHE STRING "Use zlib, libzstd and minizip: ON, OFF, or AUTO for those found")

include(tools/package/platform.cmake)
include(tools/package/dependencies.cmake)
include(tools/package/compression.cmake)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(TSHEG_WARNINGS -Wall -Wextra $<$<BOOL:${TSHEG_WERROR}>:-Werror>)
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC takes each source of a unity build for a header, which must hold no anonymous types.
  list(APPEND TSHEG_WARNINGS -Wno-subobject-linkage)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # When it optimises, GCC 12 sees an overlap in "literal" + std::string, where there is none.
  list(APPEND TSHEG_WARNINGS $<$<CONFIG:Release,RelWithDebInfo>:-Wno-restrict>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  # Clang blames the caller for a deprecated function inside GCC 12's std::stable_sort.
  list(APPEND TSHEG_WARNINGS -Wno-deprecated-declarations)
endif()

# The installed command finds the library from its own place, under any prefix.
include(GNUInstallDirs)
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
if(NOT DEFINED CMAKE_INSTALL_RPATH AND NOT TSHEG_STATIC)
  if(APPLE)
    set(CMAKE_INSTALL_RPATH "@loader_path/${bin_to_lib}")
  else()
    set(CMAKE_INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
  endif()
endif()

if(WIN32 AND PROJECT_IS_TOP_LEVEL)
  # Windows has no run paths: a program finds a DLL that lies beside it.
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

add_subdirectory(lib)
if(TSHEG_BUILD_COMMAND)
  add_subdirectory(tools/cli)
endif()
if(TSHEG_BUILD_PYTHON)
  add_subdirectory(tools/python)
endif()
if(TSHEG_BUILD_BENCH)
  add_subdirectory(tools/bench)
  add_subdirectory(tools/experiments)
  if(EXISTS ${PROJECT_SOURCE_DIR}/tools/train/CMakeLists.txt)
    add_subdirectory(tools/train)
  endif()
endif()
if(TSHEG_INSTALL)
  include(tools/package/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
