cmake_minimum_required(VERSION 3.21)
project(tsheg VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Finds and masks listed words in Tibetan text")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

option(TSHEG_BUILD_COMMAND "Build the tsheg command" ${PROJECT_IS_TOP_LEVEL})
option(TSHEG_BUILD_BENCH "Build the benchmarks" OFF)
option(TSHEG_STATIC "Build a static library in place of the shared one" OFF)
option(TSHEG_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(TSHEG_WERROR "Treat compiler warnings in the source as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(TSHEG_WARNINGS -Wall -Wextra $<$<BOOL:${TSHEG_WERROR}>:-Werror>)

# The installed command finds the library from its own place, under any prefix.
include(GNUInstallDirs)
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
if(NOT DEFINED CMAKE_INSTALL_RPATH AND NOT TSHEG_STATIC)
  set(CMAKE_INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
endif()

add_subdirectory(lib)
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
