cmake_minimum_required(VERSION 3.22)

# Where the toolchain, Skia and the other libraries are; scripts/build-native.ts writes this file.
if(NOT EXISTS "${CMAKE_BINARY_DIR}/setup.cmake")
  message(FATAL_ERROR "Run `npm run build:native`, which fetches Skia and then calls cmake-js.")
endif()
include("${CMAKE_BINARY_DIR}/setup.cmake")

project(skia_direct LANGUAGES CXX)

include(cmake/Options.cmake)
include(cmake/Libraries.cmake)
include(cmake/Skia.cmake)
include(cmake/Fonts.cmake)
include(cmake/Addon.cmake)
include(cmake/Intercepts.cmake)

file(GLOB_RECURSE binding_sources CONFIGURE_DEPENDS binding/*.cpp)
file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS binding/kernels/*.cpp)
list(REMOVE_ITEM binding_sources ${kernel_sources})

add_library(kernels OBJECT ${kernel_sources})
target_include_directories(kernels PRIVATE binding)
target_compile_options(kernels PRIVATE ${KERNEL_OPTIONS})
target_link_libraries(kernels PRIVATE Libraries)
precompile(kernels)

add_addon(skia_direct ${binding_sources})
target_include_directories(skia_direct PRIVATE binding)
target_link_libraries(skia_direct PRIVATE kernels Skia woff2 Libraries)
precompile(skia_direct <support/skia_handles.h> <include/core/SkCanvas.h> <include/core/SkFont.h>
  <include/core/SkImage.h> <include/core/SkPathBuilder.h> <include/core/SkSurface.h>)
add_intercepts(skia_direct)

if(SANITIZE)
  include(cmake/Fuzz.cmake)
endif()
