find_package(CLI11 2.1 REQUIRED)

tsheg_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(REMOVE_ITEM sources main.cpp)
if(NOT TSHEG_STATIC)
  # The shared library hides its calls for files and descriptors, so the command has its own copy.
  tsheg_find_sources(system ${PROJECT_SOURCE_DIR}/lib/system)
  list(FILTER system EXCLUDE REGEX "_draft|_temporary_file")
  list(APPEND sources ${system})
  set_source_files_properties(${system} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# All of the command but main(), since the Python package links it too.
add_library(tsheg_cli OBJECT ${sources})
set_target_properties(tsheg_cli PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(tsheg_cli PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} PRIVATE ${PROJECT_SOURCE_DIR}/lib)
target_compile_options(tsheg_cli PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_cli PUBLIC tsheg::tsheg Threads::Threads PRIVATE CLI11::CLI11)
# More optimisation of CLI11 only lengthens the build, and less doubles the time to start.
set_source_files_properties(flags/parse.cpp PROPERTIES COMPILE_OPTIONS -O1)

add_executable(tsheg_command main.cpp)
set_target_properties(tsheg_command PROPERTIES OUTPUT_NAME tsheg
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(tsheg_command PRIVATE tsheg_cli)

if(TSHEG_INSTALL)
  install(TARGETS tsheg_command)
endif()
if(TSHEG_INSTALL AND NOT WIN32)
  install(FILES manual/tsheg.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES manual/tsheg.bash RENAME tsheg
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  # Debian's zsh looks in site-functions under /usr/local only.
  foreach(folder site-functions vendor-completions)
    install(FILES manual/tsheg.zsh RENAME _tsheg DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
  endforeach()
endif()
