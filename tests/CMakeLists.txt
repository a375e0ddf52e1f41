find_package(Boost REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)

add_library(test_main OBJECT support/main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK TSHEG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_main PUBLIC Boost::unit_test_framework Threads::Threads)

# One program for each folder, which mirrors a folder of lib/. Its files are compiled as one, since
# Boost.Test's headers take longer to compile than most of them do.
function(tsheg_test_folder folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(test_${folder} ${sources})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(test_${folder} PRIVATE -O1)
  target_link_libraries(test_${folder} PRIVATE test_main tsheg_objects ${ARGN})
  add_test(NAME ${folder} COMMAND test_${folder})
endfunction()

if(TARGET tsheg_command)
  tsheg_test_folder(cli)
  add_dependencies(test_cli tsheg_command)
  target_compile_definitions(test_cli PRIVATE TSHEG_COMMAND_DIR="$<TARGET_FILE_DIR:tsheg_command>")
endif()

tsheg_test_folder(automata)
tsheg_test_folder(single)
tsheg_test_folder(text)
tsheg_test_folder(lists)
add_subdirectory(fuzz)
tsheg_test_folder(threads)
tsheg_test_folder(c_api)
