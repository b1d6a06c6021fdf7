# The target Skia: headers, defines and archives, whichever source they come from.

add_library(Skia INTERFACE)
target_include_directories(Skia SYSTEM INTERFACE "${SKIA_INCLUDE_DIR}")
target_compile_definitions(Skia INTERFACE ${SKIA_DEFINES})
# Some archives repeat objects of libskia.a. It comes first, and lld takes each symbol from the
# first archive that has it, in whichever direction the reference goes.
target_link_libraries(Skia INTERFACE ${SKIA_ARCHIVES} ${SKIA_SYSTEM_LIBRARIES})

if(SANITIZE)
  target_compile_options(Skia INTERFACE
    "SHELL:-include \"${PROJECT_SOURCE_DIR}/third_party/skia/uninstrumented.h\"")
endif()

if(SKIA_NEEDS_ADAPTER)
  set(adapter_dirs third_party/skia/adapter third_party/skia/adapter/${TARGET_ARCH})
  file(GLOB adapter_sources CONFIGURE_DEPENDS third_party/skia/adapter/*.cpp)
  file(GLOB_RECURSE own_sources CONFIGURE_DEPENDS third_party/skia/adapter/${TARGET_ARCH}/*.cpp)
  add_library(adapter OBJECT ${adapter_sources} ${own_sources})
  target_include_directories(adapter PRIVATE ${adapter_dirs})
  target_include_directories(adapter SYSTEM PRIVATE "${SKIA_INCLUDE_DIR}")
  target_compile_definitions(adapter PRIVATE ${SKIA_DEFINES})
  target_link_libraries(adapter PRIVATE Libraries)
  precompile(adapter)
  target_sources(Skia INTERFACE $<TARGET_OBJECTS:adapter>)

  set_source_files_properties(third_party/skia/adapter/icu.cpp PROPERTIES
    COMPILE_OPTIONS "-isystem${ICU_INCLUDE_DIR};-I${PROJECT_SOURCE_DIR}/binding"
    COMPILE_DEFINITIONS "ICU_DATA=\"${ICU_DATA}\"")
  target_link_libraries(Skia INTERFACE "${ICU_ARCHIVE}")
  set(test_programs build/adapter_test build/collection_face)
  if(TARGET_ARCH STREQUAL "x64")
    list(APPEND test_programs build/emulator_test)
  endif()
endif()

# Programs that tests run, for what the addon does not expose.
if(NOT SANITIZE)
  foreach(source geometry/geometry_reference ${test_programs})
    get_filename_component(program ${source} NAME)
    add_executable(${program} test/${source}.cpp)
    target_include_directories(${program} PRIVATE binding ${adapter_dirs})
    target_link_libraries(${program} PRIVATE Skia Libraries)
  endforeach()
endif()
