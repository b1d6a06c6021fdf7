# add_intercepts(TARGET) has the linker redirect the symbols that these files name; see
# binding/skia_private/intercept.h.
function(add_intercepts target)
  if(APPLE OR WIN32)
    return()
  endif()
  foreach(name canvas/picture_serial skia_private/fill_limit skia_private/glyph_masks
               skia_private/gpu_layer_limit skia_private/lottie_dash_limit
               skia_private/path_op_limit skia_private/picture_nesting skia_private/working_memory)
    set(file "${PROJECT_SOURCE_DIR}/binding/${name}.cpp")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    file(READ "${file}" text)
    string(REGEX MATCHALL ",[ \n]+\"_Z[A-Za-z0-9_]+" symbols "${text}")
    list(TRANSFORM symbols REPLACE "^[^_]+(.+)" "LINKER:--wrap=\\1")
    target_link_options(${target} PRIVATE ${symbols})
  endforeach()
endfunction()
