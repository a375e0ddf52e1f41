# Boost's compiled library suits only the system's own target and standard library. Its header-only
# form suits all, and takes longer to build.
option(TSHEG_BOOST_FROM_HEADERS "Compile Boost.Test from its headers" ${CMAKE_CROSSCOMPILING})

add_library(test_main OBJECT support/main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
# Boost 1.74 does not know that libc++ has dropped std::unary_function.
target_compile_definitions(test_main PUBLIC BOOST_BIND_GLOBAL_PLACEHOLDERS BOOST_NO_CXX98_FUNCTION_BASE=
                                            TSHEG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_main PUBLIC Threads::Threads)
if(TSHEG_BOOST_FROM_HEADERS)
  find_path(TSHEG_BOOST_HEADERS boost/test/included/unit_test.hpp REQUIRED)
  target_include_directories(test_main SYSTEM PUBLIC ${TSHEG_BOOST_HEADERS})
  # MinGW's linker takes time quadratic in the number of a file's functions that are not inlined.
  target_compile_options(test_main PRIVATE $<IF:$<BOOL:${WIN32}>,-O1,-O0>)
else()
  find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)
  target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK)
  target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
endif()

list(TRANSFORM CMAKE_CROSSCOMPILING_EMULATOR REPLACE ".+" "[[\\0]]" OUTPUT_VARIABLE emulator)
list(JOIN emulator " " emulator)

# One program for each folder, which mirrors a folder of lib/. Its files are compiled as one, since
# Boost.Test's headers take longer to compile than most of them do.
function(tsheg_test_folder folder)
  tsheg_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  add_executable(test_${folder} ${sources})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  # Only these loop long enough in their own code to repay the optimiser.
  if(folder MATCHES "^(engines|single_pattern)$")
    target_compile_options(test_${folder} PRIVATE -O1)
  else()
    target_compile_options(test_${folder} PRIVATE -O0)
  endif()
  target_link_libraries(test_${folder} PRIVATE test_main tsheg_objects ${ARGN})
  set_property(GLOBAL APPEND_STRING PROPERTY tsheg_cases
    "tsheg_add_cases(${folder} ${emulator} [[$<TARGET_FILE:test_${folder}>]])\n")
endfunction()

if(TARGET tsheg_command)
  tsheg_test_folder(cli)
  add_dependencies(test_cli tsheg_command)
  target_compile_definitions(test_cli PRIVATE TSHEG_COMMAND_DIR="$<TARGET_FILE_DIR:tsheg_command>")
endif()

# A program written against the first release, which must still compile and run.
add_executable(test_release release/release.cpp)
set_target_properties(test_release PROPERTIES CXX_STANDARD 17)
target_compile_options(test_release PRIVATE -O0 ${TSHEG_WARNINGS})
target_link_libraries(test_release PRIVATE tsheg::tsheg Threads::Threads)
add_test(NAME release COMMAND test_release)

add_subdirectory(fuzz)

# The plain reference and, for processors without AVX-512, that kernel on emulated intrinsics.
file(GLOB references CONFIGURE_DEPENDS support/reference*.cpp)
add_library(test_reference STATIC ${references})
target_include_directories(test_reference PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(test_reference PRIVATE -O1)
target_include_directories(test_reference PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(test_reference PRIVATE ICU::uc ICU::data)
if(TSHEG_X86_64)
  set(kernel ${PROJECT_SOURCE_DIR}/lib/simd/avx512.cpp)
  target_sources(test_reference PRIVATE ${kernel})
  set_source_files_properties(${kernel} PROPERTIES
    INCLUDE_DIRECTORIES ${CMAKE_CURRENT_SOURCE_DIR}/support/emulated
    COMPILE_DEFINITIONS kAvx512Kernel=kEmulatedAvx512Kernel
    COMPILE_OPTIONS -Wno-psabi)
endif()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/lib ${PROJECT_SOURCE_DIR}/lib/*)
foreach(folder IN LISTS folders ITEMS threads workloads)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    tsheg_test_folder(${folder} test_reference)
  endif()
endforeach()

get_property(cases GLOBAL PROPERTY tsheg_cases)
file(GENERATE OUTPUT cases.cmake
     CONTENT "include([[${CMAKE_CURRENT_SOURCE_DIR}/support/list_cases.cmake]])\n${cases}")
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/cases.cmake)

# Debian's unicode-data has Unicode's test of normal forms, compressed.
set(normalization_test ${CMAKE_CURRENT_BINARY_DIR}/NormalizationTest.txt)
find_file(TSHEG_NORMALIZATION_TEST NormalizationTest.txt.bz2 PATHS /usr/share/unicode NO_CMAKE_FIND_ROOT_PATH)
if(TSHEG_NORMALIZATION_TEST)
  execute_process(COMMAND bzip2 -dc ${TSHEG_NORMALIZATION_TEST} OUTPUT_FILE ${normalization_test})
endif()
target_compile_definitions(test_decode PRIVATE TSHEG_NORMALIZATION_TEST="${normalization_test}")
