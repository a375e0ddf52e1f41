find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

if(TSHEG_BUNDLED AND NOT APPLE)
  # Debian's pyconfig.h includes a file from here, where the packages' compiler does not look.
  add_compile_options(-idirafter/usr/include)
endif()

# NOMINSIZE, since the loops in text.cpp need the vectoriser. A domain of its own keeps our settings
# of nanobind from other modules.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
nanobind_add_module(_core NOMINSIZE NB_DOMAIN tsheg NB_SUPPRESS_WARNINGS ${sources})
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(_core PRIVATE ${TSHEG_WARNINGS})
target_link_libraries(_core PRIVATE tsheg::tsheg)
if(TARGET tsheg_cli)
  target_sources(_core PRIVATE command.cpp)
  target_link_libraries(_core PRIVATE tsheg_cli)
endif()

# The module's copy of the library must not meet another version of it in the same process.
if(APPLE)
  target_link_options(_core PRIVATE LINKER:-exported_symbol,_PyInit_*)
else()
  file(GENERATE OUTPUT exports.map CONTENT "{ global: PyInit_*; local: *; };")
  target_link_options(_core PRIVATE LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map)
endif()
if(SKBUILD)
  install(TARGETS _core LIBRARY DESTINATION tsheg)
endif()
