# Fails if ADDON has an undefined symbol that neither N-API nor a system library provides. The
# linker has to let these through, and one could bind to Node's own zlib or ICU by accident.

execute_process(COMMAND "${NM}" --dynamic --undefined-only --demangle "${ADDON}"
  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " U [^\n]+" missing "${listing}")
list(FILTER missing EXCLUDE REGEX "@G(LIBC|CC)_|^ U (napi_|node_api_|__asan_|__ubsan_|__sanitizer_)")
if(missing)
  list(JOIN missing "\n" lines)
  message(FATAL_ERROR "Undefined symbols in ${ADDON}:\n${lines}")
endif()
