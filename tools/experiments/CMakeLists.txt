# It links the library's objects, to time an engine without the decoder.
add_executable(tsheg_timer timer.cpp)
target_compile_options(tsheg_timer PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_timer PRIVATE tsheg_objects)
set_target_properties(tsheg_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
