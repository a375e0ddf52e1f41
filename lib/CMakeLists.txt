find_package(ICU REQUIRED COMPONENTS uc data)

# The tests link these objects, to reach names that the shared library hides.
tsheg_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(REMOVE_ITEM sources simd/avx2.cpp simd/avx512.cpp simd/neon.cpp)

# Only a kernel's own file is compiled for its instruction set, so the library runs anywhere.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND sources simd/avx2.cpp simd/avx512.cpp)
  set(avx2 -mavx2 -mbmi -mbmi2 -mpopcnt)
  set_source_files_properties(simd/avx2.cpp PROPERTIES COMPILE_OPTIONS "${avx2}")
  set_source_files_properties(simd/avx512.cpp PROPERTIES COMPILE_OPTIONS "${avx2};-mavx512bw;-mavx512vbmi2")
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  list(APPEND sources simd/neon.cpp)
endif()

add_library(tsheg_objects OBJECT ${sources})
set_target_properties(tsheg_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(tsheg_objects PUBLIC ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(tsheg_objects PRIVATE TSHEG_VERSION="${PROJECT_VERSION}")
target_compile_options(tsheg_objects PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_objects PUBLIC ICU::uc ICU::data)

# CMAKE_UNITY_BUILD, which pip and most of CI turn on, compiles each folder as one file: most of the
# time goes into the standard headers. A file with options of its own is still compiled alone.
set_target_properties(tsheg_objects PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  string(REGEX MATCH "^[^/]*" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

if(TSHEG_STATIC)
  add_library(tsheg STATIC $<TARGET_OBJECTS:tsheg_objects>)
else()
  add_library(tsheg SHARED $<TARGET_OBJECTS:tsheg_objects>)
  set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  target_link_options(tsheg PRIVATE LINKER:--version-script=${exports})
  set_target_properties(tsheg PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                                         LINK_DEPENDS ${exports} INSTALL_RPATH "")
endif()
add_library(tsheg::tsheg ALIAS tsheg)
target_include_directories(tsheg PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(tsheg PUBLIC cxx_std_17)
target_link_libraries(tsheg PRIVATE ICU::uc ICU::data)
