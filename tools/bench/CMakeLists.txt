find_package(PkgConfig REQUIRED)
pkg_check_modules(VECTORSCAN REQUIRED IMPORTED_TARGET libhs)

add_executable(bench_speed speed.cpp peer.cpp)
target_link_libraries(bench_speed PRIVATE PkgConfig::VECTORSCAN)
add_executable(bench_costs costs.cpp)
add_executable(bench_accuracy accuracy.cpp)

foreach(bench bench_speed bench_costs bench_accuracy)
  target_compile_options(${bench} PRIVATE ${TSHEG_WARNINGS})
  target_link_libraries(${bench} PRIVATE tsheg::tsheg)
endforeach()
