# check_licenses(TARGET) fails the link of TARGET if it may have taken in code under the GPL or LGPL.
function(check_licenses target)
  set(stats "${CMAKE_BINARY_DIR}/${target}-archives.tsv")
  set(reviewed ${LIBRARY_ARCHIVES} ${SKIA_ARCHIVES} ${ICU_ARCHIVE} ${LIBCXX_ARCHIVES} libwoff2.a
    libunwind.a)
  list(TRANSFORM reviewed REPLACE ".*/" "")
  list(JOIN reviewed "," reviewed)
  target_link_options(${target} PRIVATE "LINKER:--print-archive-stats=${stats}")
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DNM=${LLVM_NM}" "-DADDON=$<TARGET_FILE:${target}>"
      "-DSTATS=${stats}" "-DREVIEWED=${reviewed}"
      -P "${PROJECT_SOURCE_DIR}/cmake/CheckLicenses.cmake")
endfunction()

# add_addon(NAME LIBC) links skia_direct.node, which exports nothing but the N-API entry points.
# LIBC counts only on Linux.
function(add_addon name libc)
  add_library(${name} SHARED)
  set_target_properties(${name} PROPERTIES OUTPUT_NAME skia_direct PREFIX "" SUFFIX ".node")
  target_link_libraries(${name} PRIVATE binding kernels Skia woff2 Libraries ${CMAKE_JS_LIB})

  if(LINUX_TOOLCHAIN)
    set(exports "${PROJECT_SOURCE_DIR}/cmake/exports.map")
    # nodelete: Node unloads an addon with the last worker that used it, while thread-local
    # destructors and Skia's threads can still run its code.
    target_link_options(${name} PRIVATE
      "LINKER:--version-script=${exports}" LINKER:-z,nodelete LINKER:-z,now LINKER:-z,noexecstack)
    set_property(TARGET ${name} APPEND PROPERTY LINK_DEPENDS "${exports}")
    link_libc(${name} ${libc})
    if(NOT SANITIZE)
      check_licenses(${name})
    endif()
    add_intercepts(${name} binding)
  elseif(APPLE)
    target_link_options(${name} PRIVATE LINKER:-dead_strip
      LINKER:-exported_symbol,_napi_register_module_v1
      LINKER:-exported_symbol,_node_api_module_get_api_version_v1)
  elseif(WIN32)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/Release")
  endif()
endfunction()
