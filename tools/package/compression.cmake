# Decides, by the option TSHEG_COMPRESSION, which of the optional libraries this build uses.
#   TSHEG_COMPRESSION_FOUND      their targets
#   TSHEG_COMPRESSION_MACROS     the macros by which the source knows of them
#   TSHEG_COMPRESSION_MODULES    their names in pkg-config
set(TSHEG_COMPRESSION_FOUND "")
set(TSHEG_COMPRESSION_MACROS "")
set(TSHEG_COMPRESSION_MODULES "")
if(NOT TSHEG_COMPRESSION)
  return()
endif()

macro(tsheg_use target module macro files)
  if(TARGET ${target})
    list(APPEND TSHEG_COMPRESSION_FOUND ${target})
    list(APPEND TSHEG_COMPRESSION_MACROS ${macro})
    list(APPEND TSHEG_COMPRESSION_MODULES ${module})
  elseif(TSHEG_COMPRESSION STREQUAL "AUTO")
    message(NOTICE "tsheg: ${module} was not found, so this build will refuse ${files}.")
  else()
    message(FATAL_ERROR "${module} was not found, and tsheg needs it for ${files}. Install its "
                        "development files, or pass -DTSHEG_COMPRESSION=AUTO to do without.")
  endif()
endmacro()

tsheg_find_compression()
tsheg_use(tsheg::minizip minizip TSHEG_HAVE_MINIZIP "office documents and EPUB")
tsheg_use(tsheg::z zlib TSHEG_HAVE_ZLIB ".gz files")
tsheg_use(tsheg::zstd libzstd TSHEG_HAVE_ZSTD ".zst files")
