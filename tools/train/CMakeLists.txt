add_executable(train_bridge EXCLUDE_FROM_ALL bridge.cpp)
target_compile_options(train_bridge PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(train_bridge PRIVATE tsheg_objects)
