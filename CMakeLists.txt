cmake_minimum_required(VERSION 3.21)
project(tsheg VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Finds and masks listed words in Tibetan text")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

option(TSHEG_BUILD_COMMAND "Build the tsheg command" ${PROJECT_IS_TOP_LEVEL})
option(TSHEG_BUILD_BENCH "Build the benchmarks" OFF)
option(TSHEG_WERROR "Treat compiler warnings in the source as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(TSHEG_WARNINGS -Wall -Wextra $<$<BOOL:${TSHEG_WERROR}>:-Werror>)

add_subdirectory(lib)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
