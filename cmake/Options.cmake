# Compiler and linker settings for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# No -march: the binary runs on any processor of its architecture, and kernels pick their
# instructions at run time. NDEBUG has to match Skia's, whose classes change layout with it.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(KERNEL_OPTIONS -O3)
add_compile_options(-Wall -Wextra -Werror -fno-rtti -ffunction-sections -fdata-sections)

# As on x64: char is signed, and a product is rounded before it is added, so that our own code
# computes the same on each architecture.
if(TARGET_ARCH STREQUAL "arm64")
  add_compile_options(-fsigned-char -ffp-contract=off)
endif()

if(LINUX_TOOLCHAIN)
  # libc++ is linked in, so that the addon needs no C++ library at run time.
  add_compile_options(-stdlib=libc++)
  add_link_options(-fuse-ld=lld -nostdlib++ LINKER:--gc-sections LINKER:--as-needed)
  list(JOIN LIBCXX_ARCHIVES "\" \"" archives)
  set(CMAKE_CXX_STANDARD_LIBRARIES "\"${archives}\"")
endif()

# The compilers of these systems are untried, and a new warning there should not stop an install.
if(CMAKE_HOST_APPLE OR CMAKE_HOST_WIN32)
  add_compile_options(-Wno-error)
endif()

# The sanitizers' run time is not linked: Node has to preload it (scripts/test-sanitized.ts).
if(SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only -fno-omit-frame-pointer -DNDEBUG")
  set(KERNEL_OPTIONS -O2)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
endif()

# Paths are made relative to the checkout, so that several checkouts share one cache.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_HOST_WIN32)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1 "${CCACHE}")
endif()

# precompile(TARGET HEADERS...) parses the common parts of the standard library, and these headers,
# once for all of a target's files. ccache could not share such files between checkouts, so with it
# nothing is precompiled.
function(precompile target)
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <cstring> <functional>
      <map> <memory> <optional> <span> <string> <vector> ${ARGN})
  endif()
endfunction()
