find_package(CLI11 2.1 REQUIRED)
find_package(Threads REQUIRED)

tsheg_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
if(NOT TSHEG_STATIC)
  # The shared library hides its calls for files and descriptors, so the command has its own copy.
  tsheg_find_sources(system ${PROJECT_SOURCE_DIR}/lib/system)
  list(FILTER system EXCLUDE REGEX "_draft|_temporary_file")
  list(APPEND sources ${system})
  set_source_files_properties(${system} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
add_executable(tsheg_command ${sources})
set_target_properties(tsheg_command PROPERTIES OUTPUT_NAME tsheg
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_include_directories(tsheg_command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/lib)
target_compile_options(tsheg_command PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_command PRIVATE tsheg::tsheg CLI11::CLI11 Threads::Threads)
# More optimisation of CLI11 only lengthens the build, and less doubles the time to start.
set_source_files_properties(flags/parse.cpp PROPERTIES COMPILE_OPTIONS -O1)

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
