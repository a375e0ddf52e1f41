# For .ci/stages/macos. What it builds is looked at, and can never run.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 22)
set(CMAKE_OSX_SYSROOT "" CACHE STRING "")
foreach(language C CXX)
  set(CMAKE_${language}_COMPILER ${CMAKE_CURRENT_LIST_DIR}/c++)
endforeach()
set(CMAKE_AR llvm-ar-14 CACHE FILEPATH "")
set(CMAKE_INSTALL_NAME_TOOL false CACHE FILEPATH "")

include(${CMAKE_CURRENT_LIST_DIR}/../../../tools/package/toolchains/common.cmake)
tsheg_borrow_headers()
