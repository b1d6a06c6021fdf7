cmake_minimum_required(VERSION 3.22)

# Where the toolchain, Skia and the other libraries are; scripts/build-native.ts writes this file.
if(NOT EXISTS "${CMAKE_BINARY_DIR}/setup.cmake")
  message(FATAL_ERROR "Run `npm run build:native`, which fetches Skia and then calls cmake-js.")
endif()
include("${CMAKE_BINARY_DIR}/setup.cmake")

project(skia_direct LANGUAGES CXX)

include(cmake/Options.cmake)
if(WIN32)
  include(cmake/Windows.cmake)
endif()
include(cmake/Libc.cmake)
include(cmake/Libraries.cmake)
include(cmake/Skia.cmake)
if(APPLE)
  include(cmake/Apple.cmake)
endif()
include(cmake/Fonts.cmake)
include(cmake/Intercepts.cmake)
include(cmake/Addon.cmake)

file(GLOB_RECURSE binding_sources CONFIGURE_DEPENDS binding/*.cpp)
file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS binding/kernels/*.cpp)
list(REMOVE_ITEM binding_sources ${kernel_sources})

add_library(kernels OBJECT ${kernel_sources})
target_include_directories(kernels PRIVATE binding)
target_compile_options(kernels PRIVATE ${KERNEL_OPTIONS})
target_link_libraries(kernels PRIVATE Libraries)
precompile(kernels)

add_library(binding OBJECT ${binding_sources} ${CMAKE_JS_SRC})
target_include_directories(binding PRIVATE binding)
target_include_directories(binding SYSTEM PRIVATE ${CMAKE_JS_INC})
target_compile_definitions(binding PRIVATE
  NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_NO_EXTERNAL_BUFFERS_ALLOWED)
target_link_libraries(binding PRIVATE Skia woff2 Libraries)
precompile(binding <support/skia_handles.h> <include/core/SkCanvas.h> <include/core/SkFont.h>
  <include/core/SkImage.h> <include/core/SkPathBuilder.h> <include/core/SkSurface.h>)

# The same objects are linked once for each C library.
add_addon(skia_direct glibc)
if("musl" IN_LIST LIBCS)
  add_addon(skia_direct_musl musl)
  set_target_properties(skia_direct_musl PROPERTIES LIBRARY_OUTPUT_DIRECTORY musl)
endif()

if(SANITIZE)
  include(cmake/Fuzz.cmake)
endif()
