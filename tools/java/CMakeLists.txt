# The jar's native library. tools/java/jar builds it for each platform. For another one, build it
# against an installed tsheg, and name it to Java by -Dtsheg.library=FILE.
cmake_minimum_required(VERSION 3.21)
project(tsheg_jni LANGUAGES C CXX)

find_package(tsheg 1.1 REQUIRED)
find_program(JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
file(REAL_PATH ${JAVAC} jdk)
cmake_path(SET jdk NORMALIZE ${jdk}/../..)

# This header makes the compiler check each native method against its declaration in Java.
set(java ${CMAKE_CURRENT_SOURCE_DIR}/src/main/java)
add_custom_command(OUTPUT tsheg_Native.h DEPENDS ${java}/tsheg/Native.java
  COMMAND ${JAVAC} -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -h . -d classes -sourcepath ${java}
          ${java}/tsheg/Native.java)

file(GLOB sources CONFIGURE_DEPENDS src/main/cpp/*.cpp)
add_library(tsheg_jni MODULE ${sources} tsheg_Native.h)
set_target_properties(tsheg_jni PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                                           CXX_VISIBILITY_PRESET hidden)
target_compile_features(tsheg_jni PRIVATE cxx_std_20)
target_compile_options(tsheg_jni PRIVATE -Wall -Wextra $<$<BOOL:${TSHEG_WERROR}>:-Werror>)
target_include_directories(tsheg_jni SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${jdk}/include)
target_link_libraries(tsheg_jni PRIVATE tsheg::tsheg)

if(WIN32)
  target_include_directories(tsheg_jni PRIVATE src/main/cpp/windows)
  target_link_options(tsheg_jni PRIVATE -s LINKER:--gc-sections)
  set_target_properties(tsheg_jni PROPERTIES PREFIX "")
elseif(APPLE)
  target_include_directories(tsheg_jni SYSTEM PRIVATE ${jdk}/include/darwin)
  target_link_options(tsheg_jni PRIVATE LINKER:-exported_symbol,_Java_tsheg_*)
  set_target_properties(tsheg_jni PROPERTIES SUFFIX .dylib)
else()
  # Another library in the same JVM may have its own ICU or zlib, so ours must stay hidden.
  target_include_directories(tsheg_jni SYSTEM PRIVATE ${jdk}/include/linux)
  target_link_options(tsheg_jni PRIVATE
                      LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/src/main/cpp/exports.map)
  # Zig's start-up code leaves a library's destructors to run at exit, even if it has been unloaded.
  # So it stays in memory when an application server drops its class loader.
  target_link_options(tsheg_jni PRIVATE LINKER:-z,nodelete)
endif()

install(TARGETS tsheg_jni DESTINATION .)

# What tools/java/bench/run compares Java with: the same library, by the same compiler.
add_executable(bench_find EXCLUDE_FROM_ALL bench/find.cpp)
target_compile_features(bench_find PRIVATE cxx_std_20)
target_link_libraries(bench_find PRIVATE tsheg::tsheg)
