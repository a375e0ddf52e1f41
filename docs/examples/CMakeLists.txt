# cmake -S docs/examples -B build/examples -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build/examples
cmake_minimum_required(VERSION 3.21)
project(tsheg_examples C CXX)

find_package(tsheg 1 REQUIRED)

add_executable(mask_cpp mask.cpp)
target_link_libraries(mask_cpp PRIVATE tsheg::tsheg)

add_executable(mask_c mask.c)
target_link_libraries(mask_c PRIVATE tsheg::tsheg)
