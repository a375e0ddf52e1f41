# The notices that go with a package: the project's own, and those of the code that is linked in.
#
# The project's licence, once its owner has chosen one, is the file LICENSE at the top of the
# repository. Every package takes it from there.
set(TSHEG_NOTICE_DIR ${CMAKE_INSTALL_DOCDIR})
if(SKBUILD)
  set(TSHEG_NOTICE_DIR ${SKBUILD_METADATA_DIR}/licenses)
endif()

# Installs the notice of a library whose code goes into the package.
function(tsheg_install_notice name file)
  if(EXISTS "${file}")
    install(FILES ${file} RENAME ${name}.txt DESTINATION ${TSHEG_NOTICE_DIR}/third_party)
  elseif(TSHEG_BUNDLED)
    message(FATAL_ERROR "The notice of ${name} was not found, and the package must carry it.")
  endif()
endfunction()

# pip takes these two by itself.
if(NOT SKBUILD)
  install(FILES ${PROJECT_SOURCE_DIR}/NOTICE DESTINATION ${TSHEG_NOTICE_DIR})
  install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${TSHEG_NOTICE_DIR} OPTIONAL)
endif()
if(TSHEG_BUNDLED)
  install(DIRECTORY ${TSHEG_BUNDLED}/notices/ DESTINATION ${TSHEG_NOTICE_DIR}/third_party)
endif()
if(TARGET tsheg_cli)
  find_file(TSHEG_CLI11_NOTICE NAMES libcli11-dev/copyright cli11/LICENSE
            PATHS /usr/share/doc /opt/homebrew/opt /usr/local/opt NO_CMAKE_FIND_ROOT_PATH)
  tsheg_install_notice(CLI11 ${TSHEG_CLI11_NOTICE})
endif()
if(TARGET _core)
  file(GLOB notice ${nanobind_DIR}/../../nanobind-*.dist-info/licenses/LICENSE)
  tsheg_install_notice(nanobind "${notice}")
  # nanobind has a copy of this hash table, whose notice is the comment that opens its header.
  file(READ ${nanobind_DIR}/../ext/robin_map/include/tsl/robin_map.h notice)
  string(REGEX REPLACE "#ifndef.*" "" notice "${notice}")
  file(WRITE ${PROJECT_BINARY_DIR}/robin-map.txt "${notice}")
  tsheg_install_notice(robin-map ${PROJECT_BINARY_DIR}/robin-map.txt)
endif()
