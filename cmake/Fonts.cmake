# The target woff2, Google's decoder, and the font files that are compiled into the addon.

set(woff2_sources table_tags.cc variable_length.cc woff2_common.cc woff2_dec.cc woff2_out.cc)
list(TRANSFORM woff2_sources PREPEND "${WOFF2_DIR}/src/")
add_library(woff2 STATIC ${woff2_sources})
target_include_directories(woff2 SYSTEM PRIVATE "${WOFF2_DIR}/include" ${LIBRARY_INCLUDE_DIRS})
# It reads words at any alignment, and leaves out a header that it needs.
target_compile_options(woff2 PRIVATE -w -fno-sanitize=undefined "SHELL:-include stdint.h")
precompile(woff2)

set_source_files_properties(binding/text/fonts/font_files.cpp PROPERTIES
  COMPILE_OPTIONS "-isystem${WOFF2_DIR}/include"
  COMPILE_DEFINITIONS "BUILT_IN_FONT_DIR=\"${BUILT_IN_FONT_DIR}\"")
