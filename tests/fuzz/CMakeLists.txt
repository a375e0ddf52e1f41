# tests/fuzz/run builds these with clang. In other builds they are only listed, for the linter.
file(GLOB targets CONFIGURE_DEPENDS *.cpp)
foreach(source ${targets})
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL ${source})
  target_include_directories(fuzz_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(fuzz_${name} PRIVATE tsheg_objects test_reference)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  # Debian's libFuzzer needs GCC's standard library, even beside LLVM's.
  if(CMAKE_CXX_FLAGS MATCHES "stdlib=libc")
    target_link_libraries(fuzz_${name} PRIVATE c++ c++abi -l:libstdc++.so.6)
  endif()
endforeach()

# Lets a build for the tests serve the fuzzers too. It counts the library's branches, but does not
# trace its compares, which would slow the tests several times.
if(TSHEG_FUZZ_COVERAGE)
  target_compile_options(tsheg_objects PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table)
endif()
