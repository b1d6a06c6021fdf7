# add_intercepts(TARGET) has the linker redirect the symbols that these files name; see
# binding/support/intercept.h.
function(add_intercepts target)
  if(APPLE OR WIN32)
    return()
  endif()
  foreach(name core/fill_limit core/path_op_limit core/picture_nesting core/picture_serial
               core/working_memory effects/glyph_masks gpu/layer_limit lottie/dash_limit)
    set(file "${PROJECT_SOURCE_DIR}/binding/${name}.cpp")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    file(READ "${file}" text)
    string(REGEX MATCHALL ",[ \n]+\"_Z[A-Za-z0-9_]+" symbols "${text}")
    list(TRANSFORM symbols REPLACE "^[^_]+(.+)" "LINKER:--wrap=\\1")
    target_link_options(${target} PRIVATE ${symbols})
  endforeach()
endfunction()
