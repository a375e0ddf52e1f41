# Finds the libraries that tsheg links. The build reads this file, and so does find_package(tsheg)
# for the static library, whose users must link them too.
#
# ICU is required. Without zlib, libzstd or minizip, tsheg refuses the files that need it.

# Homebrew keeps these out of its usual folders, so that they do not hide the system's.
function(tsheg_add_homebrew_prefixes)
  foreach(formula icu4c minizip zstd)
    foreach(homebrew $ENV{HOMEBREW_PREFIX} /opt/homebrew /usr/local)
      if(IS_DIRECTORY ${homebrew}/opt/${formula})
        list(APPEND CMAKE_PREFIX_PATH ${homebrew}/opt/${formula})
        break()
      endif()
    endforeach()
  endforeach()
  set(CMAKE_PREFIX_PATH ${CMAKE_PREFIX_PATH} PARENT_SCOPE)
endfunction()

# Makes the target tsheg::LIBRARY if the library and its header are there. minizip has no package
# for CMake, and libzstd has one only on some systems, so all three are found in this one way.
function(tsheg_find_library library header)
  find_path(TSHEG_${library}_HEADERS ${header} PATH_SUFFIXES ${library})
  find_library(TSHEG_${library}_LIBRARY ${library})
  if(TSHEG_${library}_HEADERS AND TSHEG_${library}_LIBRARY AND NOT TARGET tsheg::${library})
    add_library(tsheg::${library} UNKNOWN IMPORTED)
    set_target_properties(tsheg::${library} PROPERTIES
      IMPORTED_LOCATION ${TSHEG_${library}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${TSHEG_${library}_HEADERS}
      INTERFACE_LINK_LIBRARIES "${ARGN}")
  endif()
endfunction()

# Looks for the optional libraries: tsheg::z, tsheg::zstd and tsheg::minizip.
function(tsheg_find_compression)
  tsheg_find_library(z zlib.h)
  tsheg_find_library(zstd zstd.h)
  if(TARGET tsheg::z)
    tsheg_find_library(minizip unzip.h tsheg::z)
  endif()
endfunction()

if(APPLE)
  tsheg_add_homebrew_prefixes()
endif()
find_package(ICU 67 REQUIRED COMPONENTS uc data)
find_package(Threads REQUIRED)
