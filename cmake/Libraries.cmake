# The target Libraries: the static libraries of third_party/libraries/libraries.json.

add_library(Libraries INTERFACE)
target_include_directories(Libraries SYSTEM INTERFACE ${LIBRARY_INCLUDE_DIRS})
add_library(tiff_imports OBJECT third_party/libraries/tiff_imports.cpp)
target_link_libraries(Libraries INTERFACE $<TARGET_OBJECTS:tiff_imports> ${LIBRARY_ARCHIVES})
add_dependencies(Libraries tiff_imports)
if(LINUX_TOOLCHAIN)
  target_link_libraries(Libraries INTERFACE libc_common)
endif()
