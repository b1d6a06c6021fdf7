# The target Libraries: the static libraries of third_party/libraries/libraries.json.

add_library(Libraries INTERFACE)
target_include_directories(Libraries SYSTEM INTERFACE ${LIBRARY_INCLUDE_DIRS})
add_library(tiff_imports OBJECT third_party/libraries/tiff_imports.cpp)
target_link_libraries(Libraries INTERFACE $<TARGET_OBJECTS:tiff_imports> ${LIBRARY_ARCHIVES})
add_dependencies(Libraries tiff_imports)
if(LINUX_TOOLCHAIN)
  add_library(glibc OBJECT third_party/libraries/libc_data.cpp third_party/libraries/libc_versions.cpp)
  target_link_libraries(Libraries INTERFACE $<TARGET_OBJECTS:glibc>)
  target_link_options(Libraries INTERFACE LINKER:--wrap=hypot LINKER:--wrap=hypotf)
  add_dependencies(Libraries glibc)
endif()
