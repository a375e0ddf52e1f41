# What the toolchain files share.
cmake_path(SET TSHEG_CHECKOUT NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../../..)

# Libraries that are only headers suit any system, but lie among this machine's own headers in
# /usr/include, which a cross compiler must not see. So they are linked into a prefix of their own.
function(tsheg_borrow_headers)
  set(prefix ${CMAKE_BINARY_DIR}/borrowed)
  file(MAKE_DIRECTORY ${prefix}/include ${prefix}/share/cmake)
  foreach(folder IN LISTS ARGN ITEMS include/CLI share/cmake/CLI11 include/boost)
    file(CREATE_LINK /usr/${folder} ${prefix}/${folder} SYMBOLIC)
  endforeach()
  set(CMAKE_PREFIX_PATH ${CMAKE_PREFIX_PATH} ${prefix} PARENT_SCOPE)
endfunction()

# Points the build at the libraries that tools/package/static makes for a target.
macro(tsheg_use_bundled target)
  set(TSHEG_BUNDLED ${TSHEG_CHECKOUT}build/static/${target}/bundled)
  set(CMAKE_PREFIX_PATH ${TSHEG_BUNDLED} ${TSHEG_CHECKOUT}build/static/${target}/installed)
  set(CMAKE_CXX_FLAGS_INIT -DU_STATIC_IMPLEMENTATION)
  set(TSHEG_COMPRESSION ON CACHE STRING "")
endmacro()
