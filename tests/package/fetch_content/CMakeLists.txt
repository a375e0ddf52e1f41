# A user's project, in C alone, that takes tsheg from a git URL. A folder of it adds C++.
cmake_minimum_required(VERSION 3.24)
project(fetches_tsheg C)

# The user's own tests must not turn on ours.
include(CTest)

include(FetchContent)
FetchContent_Declare(tsheg GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT} OVERRIDE_FIND_PACKAGE)
FetchContent_MakeAvailable(tsheg)

get_property(folders DIRECTORY ${tsheg_SOURCE_DIR} PROPERTY SUBDIRECTORIES)
if(NOT folders STREQUAL "${tsheg_SOURCE_DIR}/lib")
  message(FATAL_ERROR "FetchContent builds more than the library: ${folders}")
endif()

add_executable(mask_in_c_alone ${tsheg_SOURCE_DIR}/docs/examples/mask.c)
target_link_libraries(mask_in_c_alone PRIVATE tsheg::tsheg)

add_subdirectory(${tsheg_SOURCE_DIR}/docs/examples examples)
