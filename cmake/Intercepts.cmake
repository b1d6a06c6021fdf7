# add_intercepts(TARGET LIBRARY) puts into effect every intercept in the object library LIBRARY, and
# fails the link of TARGET if one is not; see binding/skia_private/intercept.h.
function(add_intercepts target library)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/LinkIntercepts.cmake")
  set(inputs "${CMAKE_BINARY_DIR}/${target}-intercepts.cmake")
  set(options "${target}-intercepts.rsp")
  file(GENERATE OUTPUT "${inputs}" CONTENT "
    set(NM [[${LLVM_NM}]])
    set(OBJECTS [[$<TARGET_OBJECTS:${library}>]])
    set(ARCHIVES [[${SKIA_ARCHIVES}]])
    set(OPTIONS [[${CMAKE_BINARY_DIR}/${options}]])
    set(BINARY [[$<TARGET_FILE:${target}>]])
  ")
  add_custom_command(TARGET ${target} PRE_LINK VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DINPUTS=${inputs}" -DSTEP=options -P "${script}")
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DINPUTS=${inputs}" -DSTEP=check -P "${script}")
  target_link_options(${target} PRIVATE "-Wl,@${options}")
  set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${script}")
endfunction()
