find_package(ICU REQUIRED COMPONENTS uc data)

# The tests link these objects, to reach names that the shared library hides.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(tsheg_objects OBJECT ${sources})
set_target_properties(tsheg_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(tsheg_objects PUBLIC ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(tsheg_objects PRIVATE TSHEG_VERSION="${PROJECT_VERSION}")
target_compile_options(tsheg_objects PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(tsheg_objects PUBLIC ICU::uc ICU::data)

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
