# The target Skia: headers, defines and archives, whichever source they come from.

add_library(Skia INTERFACE)
target_include_directories(Skia SYSTEM INTERFACE "${SKIA_INCLUDE_DIR}")
target_compile_definitions(Skia INTERFACE ${SKIA_DEFINES})
# Some archives repeat objects of libskia.a. It comes first, and lld takes each symbol from the
# first archive that has it, in whichever direction the reference goes.
target_link_libraries(Skia INTERFACE ${SKIA_ARCHIVES} ${SKIA_SYSTEM_LIBRARIES})

if(SKIA_NEEDS_ADAPTER)
  file(GLOB adapter_sources CONFIGURE_DEPENDS third_party/skia/adapter/*.cpp)
  target_sources(Skia INTERFACE ${adapter_sources})
endif()
