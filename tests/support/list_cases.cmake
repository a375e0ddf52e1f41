# Run by CTest as it starts. Adds each case of a Boost.Test program as a test of its own, named
# FOLDER/SUITE/CASE, so that a case can be reported as skipped, and long ones run side by side.
# The arguments after FOLDER are the program, with its emulator before it if it has one.
cmake_policy(VERSION 3.21)

function(tsheg_add_cases folder)
  execute_process(COMMAND ${ARGN} --list_content ERROR_VARIABLE tree RESULT_VARIABLE status)
  # The tree has a line such as "    name*" for each suite and case, four spaces deeper each level.
  string(REGEX MATCHALL "[^\r\n]+\\*" lines "${tree}")
  if(NOT status EQUAL 0 OR NOT lines)
    add_test(${folder}/cannot_list_its_cases ${ARGN})
    return()
  endif()

  set(path "")
  foreach(line IN LISTS lines ITEMS "end*")
    string(REGEX MATCH "^( *)(.*)\\*$" line "${line}")
    set(name "${CMAKE_MATCH_2}")
    string(LENGTH "${CMAKE_MATCH_1}" indent)
    math(EXPR depth "${indent} / 4")
    # The line before was a case unless this one lies under it.
    list(LENGTH path length)
    if(length GREATER depth)
      list(JOIN path / case)
      add_test("${folder}/${case}" ${ARGN} "--run_test=${case}")
      set_tests_properties("${folder}/${case}" PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
      list(SUBLIST path 0 ${depth} path)
    endif()
    list(APPEND path "${name}")
  endforeach()
endfunction()
