# Linux's C libraries. The code is compiled against glibc's headers, and third_party/libc/ has what
# each link then needs. scripts/setup/libc.ts gives the variables that start with a library's name.
if(NOT LINUX_TOOLCHAIN)
  return()
endif()

# add_shims(NAME FOLDER) makes a target that links the sources of FOLDER into whatever uses it, with
# a --wrap option for each function there that is named __wrap_*.
function(add_shims name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(${name}_objects OBJECT ${sources})
  add_library(${name} INTERFACE)
  target_link_libraries(${name} INTERFACE $<TARGET_OBJECTS:${name}_objects>)
  add_dependencies(${name} ${name}_objects)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
  foreach(source ${sources})
    file(READ "${source}" text)
    string(REGEX MATCHALL "__wrap_[a-z_0-9]+" found "${text}")
    list(APPEND wrapped ${found})
  endforeach()
  list(REMOVE_DUPLICATES wrapped)
  list(TRANSFORM wrapped REPLACE "^__wrap_" "")
  set(${name}_WRAPPED ${wrapped} PARENT_SCOPE)
  list(TRANSFORM wrapped PREPEND "LINKER:--wrap=")
  target_link_options(${name} INTERFACE ${wrapped})
endfunction()

add_shims(libc_common third_party/libc)
foreach(libc ${LIBCS})
  add_shims(libc_${libc} third_party/libc/${libc})
endforeach()
if("musl" IN_LIST LIBCS)
  set_source_files_properties(third_party/libc/musl/layouts.cpp PROPERTIES
    COMPILE_OPTIONS "-nostdinc;-Wno-unused-command-line-argument;-isystem${musl_INCLUDE_DIR}"
    INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/third_party/skia/adapter/${TARGET_ARCH}")
  target_link_options(libc_musl INTERFACE -nostartfiles)
endif()

# link_libc(TARGET LIBC) links an addon for that C library alone, and then checks its imports.
function(link_libc target libc)
  set(limits "")
  # The sanitizers' run time stands in for the newest version of each function.
  if(NOT SANITIZE)
    target_link_options(${target} PRIVATE -nodefaultlibs LINKER:--no-dependent-libraries)
    target_link_libraries(${target} PRIVATE libc_${libc} ${${libc}_LIBRARIES})
    set_target_properties(${target} PROPERTIES SKIP_BUILD_RPATH ON)
    list(JOIN ${libc}_NEEDS "," needs)
    list(JOIN libc_common_WRAPPED "," wrapped)
    set(limits "-DNEEDS=${needs}" "-DWRAPPED=${wrapped}" "-DGLIBC=${${libc}_VERSION}"
      "-DLIBC=${${libc}_SHARED}")
  endif()
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DNM=${LLVM_NM}" "-DREADELF=${LLVM_READELF}"
      "-DADDON=$<TARGET_FILE:${target}>" ${limits}
      -P "${PROJECT_SOURCE_DIR}/cmake/CheckImports.cmake")
endfunction()
