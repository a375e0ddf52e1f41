find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

# NOMINSIZE, since the loops in text.cpp need the vectoriser. A domain of its own keeps our settings
# of nanobind from other modules.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
nanobind_add_module(_core NOMINSIZE NB_DOMAIN tsheg NB_SUPPRESS_WARNINGS ${sources})
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(_core PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(_core PRIVATE tsheg::tsheg)
# The module's copy of the library must not meet another version of it in the same process.
if(APPLE)
  target_link_options(_core PRIVATE LINKER:-exported_symbol,_PyInit__core)
else()
  target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)
endif()
if(SKBUILD)
  install(TARGETS _core LIBRARY DESTINATION tsheg)
  # A wheel carries nanobind's code and, once repaired, ICU's. Both ask that their notices go along.
  set(notices ${SKBUILD_METADATA_DIR}/licenses)
  file(GLOB nanobind_notice ${nanobind_ROOT}/../../nanobind-*.dist-info/licenses/LICENSE)
  install(FILES ${nanobind_notice} DESTINATION ${notices}/nanobind)
  install(FILES /usr/share/doc/libicu-dev/copyright DESTINATION ${notices}/icu OPTIONAL)
endif()
