# Installs the library, its headers, and the files by which CMake and pkg-config find them.
include(CMakePackageConfigHelpers)

set(cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/tsheg)
set(generated ${PROJECT_BINARY_DIR}/package)

# Whoever links the static library must link what it uses too.
if(TSHEG_STATIC)
  set(static 1)
  set(pc_requires icu-uc ${TSHEG_COMPRESSION_MODULES})
  list(JOIN pc_requires " " pc_requires)
  list(JOIN TSHEG_CXX_RUNTIME " -l" runtime)
  set(pc_libs "-ltsheg -l${runtime} -pthread")
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake DESTINATION ${cmake_dir})
else()
  set(static 0)
  set(pc_requires "")
  set(pc_libs -ltsheg)
endif()

install(TARGETS tsheg EXPORT tsheg-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/tsheg TYPE INCLUDE)
install(EXPORT tsheg-targets NAMESPACE tsheg:: DESTINATION ${cmake_dir})

configure_file(${CMAKE_CURRENT_LIST_DIR}/tsheg-config.cmake.in ${generated}/tsheg-config.cmake @ONLY)
write_basic_package_version_file(${generated}/tsheg-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${generated}/tsheg-config.cmake ${generated}/tsheg-config-version.cmake
        DESTINATION ${cmake_dir})

# tsheg.pc names its folders from its own place, since `cmake --install --prefix` comes later.
file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/tsheg.pc.in ${generated}/tsheg.pc @ONLY)
install(FILES ${generated}/tsheg.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  include(${CMAKE_CURRENT_LIST_DIR}/deb.cmake)
endif()
