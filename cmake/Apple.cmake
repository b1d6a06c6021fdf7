# What a build for macOS adds. docs/macos-and-windows.md says what it lacks.

# cmake-js would let any undefined symbol through, to fail when it is first called. Only N-API's may.
set(CMAKE_SHARED_LINKER_FLAGS "")
file(STRINGS "${PROJECT_SOURCE_DIR}/node_modules/node-api-headers/def/node_api.def" napi
  REGEX "^(napi|node_api)_")
list(TRANSFORM napi PREPEND "LINKER:-U,_")
add_link_options(${napi})

# Without RTTI the binding would have its own copy of the type of std::bad_alloc. Apple's run time
# compares types by address, so it would not catch the system's exceptions.
add_compile_options(-frtti)

if(SKIA_NEEDS_DARWIN_ADAPTER)
  set(darwin "${PROJECT_SOURCE_DIR}/third_party/skia/darwin")
  target_include_directories(Libraries INTERFACE "${darwin}/include")

  # The archives' Skottie calls Skia's JSON reader, which they leave out.
  set(json_reader "${SKIA_INCLUDE_DIR}/modules/jsonreader/SkJSONReader.cpp")
  set_source_files_properties("${json_reader}" PROPERTIES COMPILE_OPTIONS -w)

  file(GLOB darwin_sources CONFIGURE_DEPENDS "${darwin}/*.cpp")
  add_library(adapter OBJECT
    ${darwin_sources} "${json_reader}" third_party/skia/adapter/raw_decoder.cpp)
  target_include_directories(adapter PRIVATE binding)
  target_include_directories(adapter SYSTEM PRIVATE "${SKIA_INCLUDE_DIR}")
  target_compile_definitions(adapter PRIVATE ${SKIA_DEFINES})
  target_sources(Skia INTERFACE $<TARGET_OBJECTS:adapter>)
endif()
