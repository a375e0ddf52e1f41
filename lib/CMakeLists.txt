# The tests link these objects, to reach names that the shared library hides.
tsheg_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(REMOVE_ITEM sources simd/avx2.cpp simd/avx512.cpp simd/neon.cpp)

# Only a kernel's own file is compiled for its instruction set, so the library runs anywhere.
if(TSHEG_X86_64)
  list(APPEND sources simd/avx2.cpp simd/avx512.cpp)
  set(avx2 -mavx2 -mbmi -mbmi2 -mpopcnt)
  if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # There GCC saves wide vectors on the stack with aligned moves, but does not align the stack.
    list(APPEND avx2 -Wa,-muse-unaligned-vector-move)
    # Its constants are marked hidden, which means nothing to a DLL.
    set_source_files_properties(simd/portable.cpp PROPERTIES COMPILE_OPTIONS -Wno-attributes)
  endif()
  set_source_files_properties(simd/avx2.cpp PROPERTIES COMPILE_OPTIONS "${avx2}")
  set_source_files_properties(simd/avx512.cpp PROPERTIES
    COMPILE_OPTIONS "${avx2};-mavx512bw;-mavx512dq;-mavx512vl;-mavx512vbmi;-mavx512vbmi2")
elseif(TSHEG_ARM64)
  list(APPEND sources simd/neon.cpp)
endif()

set(libraries ICU::uc ICU::data Threads::Threads ${TSHEG_COMPRESSION_FOUND})
add_library(tsheg_objects OBJECT ${sources})
set_target_properties(tsheg_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(tsheg_objects PUBLIC ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(tsheg_objects PRIVATE TSHEG_VERSION="${PROJECT_VERSION}"
                                         PUBLIC ${TSHEG_COMPRESSION_MACROS})
target_compile_options(tsheg_objects PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_objects PUBLIC ${libraries})

# CMAKE_UNITY_BUILD, which pip and most of CI turn on, compiles each folder as one file: most of the
# time goes into the standard headers. A file with options of its own is still compiled alone.
set_target_properties(tsheg_objects PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  string(REGEX MATCH "^[^/]*" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

if(TSHEG_STATIC)
  add_library(tsheg STATIC $<TARGET_OBJECTS:tsheg_objects>)
  # What the C++ compiler links unasked, and the C compiler does not: "stdc++;m" with GCC.
  set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(REMOVE_ITEM runtime "" ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
  foreach(library IN LISTS runtime)
    target_link_libraries(tsheg INTERFACE $<$<LINK_LANGUAGE:C>:${library}>)
  endforeach()
  set(TSHEG_CXX_RUNTIME ${runtime} PARENT_SCOPE)
else()
  add_library(tsheg SHARED $<TARGET_OBJECTS:tsheg_objects>)
  set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  set_target_properties(tsheg PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                                         LINK_DEPENDS ${exports} INSTALL_RPATH "")
  if(WIN32)
    target_compile_definitions(tsheg_objects PRIVATE TSHEG_BUILDING_DLL)
    set_target_properties(tsheg PROPERTIES PREFIX "")
  elseif(APPLE)
    # Apple's linker takes the same patterns as a plain list, with an underscore before each.
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${exports})
    file(READ ${exports} script)
    string(REGEX REPLACE ".*global:(.*)local:.*" "\\1" patterns "${script}")
    string(REGEX REPLACE "[ \n]*([^;]+);" "_\\1\n" patterns "${patterns}")
    file(GENERATE OUTPUT exports.txt CONTENT "${patterns}")
    target_link_options(tsheg PRIVATE LINKER:-exported_symbols_list,${CMAKE_CURRENT_BINARY_DIR}/exports.txt)
  else()
    target_link_options(tsheg PRIVATE LINKER:--version-script=${exports})
  endif()
endif()
add_library(tsheg::tsheg ALIAS tsheg)
target_include_directories(tsheg PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
# A project in C alone has no C++ compiler, and CMake would fail to ask one for a standard.
target_compile_features(tsheg INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>)
target_link_libraries(tsheg PRIVATE ${libraries})
