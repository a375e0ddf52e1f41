# The libraries that go inside the wheel, the jar and the zip for Windows: the part of ICU that tsheg
# uses, zlib, zstd and minizip. All are static, and can be linked into a shared library.
#
# Their own builds are not used. ICU's would first compile all of ICU for this machine, for the tools
# that make its data, and the others are a few files each.
cmake_minimum_required(VERSION 3.21)
project(tsheg_bundled C CXX ASM)

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-O2 -w)
add_compile_definitions(NDEBUG)

function(add_bundled name folder extension)
  list(TRANSFORM ARGN REPLACE "^.+$" "${SOURCES}/${folder}/\\0.${extension}")
  add_library(${name} STATIC ${ARGN})
  target_include_directories(${name} PUBLIC ${SOURCES}/${folder})
  install(TARGETS ${name} DESTINATION lib)
endfunction()

function(add_notice name file)
  install(FILES ${file} RENAME ${name}.txt DESTINATION notices)
endfunction()

# The files of ICU that tsheg's calls reach. If the linker misses a name, add its file.
add_bundled(icuuc icu/common cpp
  appendable bmpset bytesinkutil bytestream charstr cmemory cstring edits emojiprops
  loadednormalizer2impl normalizer2 normalizer2impl patternprops putil stringpiece uarrsort
  ubidi_props ucase uchar ucharstrie ucharstrieiterator ucln_cmn ucmndata ucnv ucnv2022 ucnv_bld
  ucnv_cb ucnv_cnv ucnv_ct ucnv_err ucnv_ext ucnv_io ucnv_lmb ucnv_u16 ucnv_u32 ucnv_u7 ucnv_u8
  ucnvbocu ucnvhz ucnvisci ucnvlat1 ucnvmbcs ucnvscsu ucptrie udata udatamem udataswp uenum uhash
  uinvchar umapfile umath umutablecptrie umutex unifilt unifunct uniset unisetspan unistr
  unistr_case unistr_cnv uobject uprops ustr_cnv ustrcase ustrfmt ustring ustrtrns utf_impl util
  utrace utrie2 utrie_swap utypes uvector uvectr32)
target_sources(icuuc PRIVATE no_locales.cpp)
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION U_CHARSET_IS_UTF8=1 U_ENABLE_DYLOAD=0
                                         UCONFIG_NO_FILE_IO=1 UCONFIG_NO_BREAK_ITERATION=1)
install(DIRECTORY ${SOURCES}/icu/common/unicode DESTINATION include)
add_notice(ICU ${SOURCES}/icu/LICENSE)

# ICU looks for the bytes of icudt72l.dat under the name icudt72_dat.
file(GLOB data_file ${SOURCES}/icudt*l.dat)
string(REGEX REPLACE ".*/(icudt[0-9]+)l.dat" "\\1_dat" data_name ${data_file})
configure_file(icu_data.S.in icu_data.S)
add_library(icudata STATIC ${PROJECT_BINARY_DIR}/icu_data.S)
set_source_files_properties(${PROJECT_BINARY_DIR}/icu_data.S PROPERTIES OBJECT_DEPENDS ${data_file})
install(TARGETS icudata DESTINATION lib)

add_bundled(z zlib c adler32 compress crc32 deflate inffast inflate inftrees trees uncompr zutil)
install(FILES ${SOURCES}/zlib/zlib.h ${SOURCES}/zlib/zconf.h DESTINATION include)
add_notice(zlib ${SOURCES}/zlib/LICENSE)

add_bundled(minizip minizip c ioapi unzip zip)
target_link_libraries(minizip PRIVATE z)
# tsheg gives minizip its own functions for files, so the built-in ones need no large offsets.
target_compile_definitions(minizip PRIVATE NOCRYPT NOUNCRYPT USE_FILE32API)
install(DIRECTORY ${SOURCES}/minizip/ DESTINATION include/minizip
        FILES_MATCHING REGEX "/(ioapi|unzip|zip)\\.h$" PATTERN .pc EXCLUDE PATTERN debian EXCLUDE)
add_notice(minizip ${SOURCES}/minizip/MiniZip64_info.txt)

set(zstd ${SOURCES}/libzstd/lib)
file(GLOB zstd_files RELATIVE ${zstd} ${zstd}/common/*.c ${zstd}/compress/*.c ${zstd}/decompress/*.c)
list(TRANSFORM zstd_files REPLACE "\\.c$" "")
add_bundled(zstd libzstd/lib c ${zstd_files})
target_compile_definitions(zstd PRIVATE ZSTD_DISABLE_ASM ZSTD_TRACE=0 ZSTDLIB_VISIBLE= ZSTDERRORLIB_VISIBILITY=)
# These serve only the high levels of compression, which tsheg does not use, and are half of the code.
set_source_files_properties(${zstd}/compress/zstd_lazy.c ${zstd}/compress/zstd_opt.c PROPERTIES
                            COMPILE_OPTIONS "-Os;-DZSTD_NO_INLINE")
install(FILES ${zstd}/zstd.h ${zstd}/zstd_errors.h DESTINATION include)
add_notice(zstd ${SOURCES}/libzstd/LICENSE)

add_notice(versions ${SOURCES}/versions.txt)

# The toolchain file lists the run-time libraries that its compiler links in, as NAME=NOTICE.
foreach(runtime IN LISTS TSHEG_RUNTIME_NOTICES)
  string(REGEX MATCH "([^=]*)=(.*)" runtime ${runtime})
  add_notice(${CMAKE_MATCH_1} ${CMAKE_MATCH_2})
endforeach()
