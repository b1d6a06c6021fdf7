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

if(LINUX_TOOLCHAIN)
  # libc++ is linked in, so that the addon needs no C++ library at run time.
  add_compile_options(-stdlib=libc++)
  add_link_options(-fuse-ld=lld -nostdlib++ LINKER:--gc-sections LINKER:--as-needed)
  string(JOIN " " CMAKE_CXX_STANDARD_LIBRARIES ${LIBCXX_ARCHIVES})
endif()

# Paths are made relative to the checkout, so that several checkouts share one cache.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_HOST_WIN32)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1 "${CCACHE}")
endif()
