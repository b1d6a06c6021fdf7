# The target fuzzers: a libFuzzer program for each file in fuzz/. Only in the sanitizer build, and
# only when asked for (scripts/fuzz.ts).

file(GLOB_RECURSE fuzzed_sources CONFIGURE_DEPENDS binding/codec/formats/*.cpp
  binding/codec/writers/*.cpp binding/kernels/*.cpp)
foreach(name codec/assertions codec/foreign_files codec/format_table codec/input codec/metadata
             codec/reader codec/rgba_rows codec/tone_map codec/upright skia_private/tone_gain
             pdf/syntax support/cores support/large_memory)
  list(APPEND fuzzed_sources binding/${name}.cpp)
endforeach()
add_library(fuzzed OBJECT EXCLUDE_FROM_ALL ${fuzzed_sources})
target_include_directories(fuzzed PUBLIC binding)
target_compile_options(fuzzed PUBLIC -fsanitize=fuzzer-no-link)
target_link_libraries(fuzzed PUBLIC Skia Libraries)

# Debian builds libFuzzer against libstdc++, which Node needs too, so it is there.
find_library(LIBSTDCXX libstdc++.so.6 NO_CMAKE_FIND_ROOT_PATH
  PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE} /usr/lib/${CMAKE_SYSTEM_PROCESSOR}-linux-gnu /usr/lib64 /usr/lib)

add_custom_target(fuzzers)
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*.cpp)
foreach(source ${fuzz_targets})
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL ${source})
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY fuzz OUTPUT_NAME ${name})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer,address,undefined)
  target_link_libraries(fuzz_${name} PRIVATE fuzzed ${LIBCXX_ARCHIVES} ${LIBSTDCXX})
  add_dependencies(fuzzers fuzz_${name})
endforeach()
