# The target Libraries: the static libraries of third_party/libraries/libraries.json.

add_library(Libraries INTERFACE)
target_include_directories(Libraries SYSTEM INTERFACE ${LIBRARY_INCLUDE_DIRS})
target_link_libraries(Libraries INTERFACE ${LIBRARY_ARCHIVES})
if(LINUX_TOOLCHAIN)
  target_sources(Libraries INTERFACE "${PROJECT_SOURCE_DIR}/third_party/libraries/libc_data.cpp")
endif()
