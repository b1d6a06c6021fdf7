# What a build for Windows adds. docs/macos-and-windows.md says what it lacks.

add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS)

# mingw-w64 only serves scripts/check-ports.ts, which compiles and does not link.
if(MINGW)
  set(CMAKE_CXX_FLAGS_RELEASE -DNDEBUG)
  set(KERNEL_OPTIONS "")
  # This hides names such as M_PI, which Microsoft's headers do not give either.
  set(CMAKE_CXX_EXTENSIONS OFF)
  add_custom_target(objects)
  add_dependencies(objects binding kernels woff2 tiff_imports)
  return()
endif()

# cmake-js words the first flag for Microsoft's linker, and here Clang drives the link. The kernels
# ask Clang's own run-time library what the processor has, which is not linked by default.
set(CMAKE_SHARED_LINKER_FLAGS "-Wl,/DELAYLOAD:node.exe -ldelayimp --rtlib=compiler-rt")

# The import library through which the addon calls N-API in node.exe.
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND llvm-lib /machine:${NODE_ARCH}
  "/def:${CMAKE_JS_NODELIB_DEF}" "/out:${CMAKE_JS_NODELIB_TARGET}")

# On Windows, Skia reads ICU's data from a file beside the binary.
list(GET SKIA_ARCHIVES 0 core)
get_filename_component(skia_out "${core}" DIRECTORY)
file(COPY "${skia_out}/icudtl.dat" DESTINATION "${CMAKE_BINARY_DIR}/Release")
