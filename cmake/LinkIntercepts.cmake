# The steps around a link with intercepts, which are found as the symbols __wrap_* of OBJECTS.
#
#   STEP=options  writes the linker's OPTIONS file
#   STEP=check    fails, and deletes BINARY, unless Skia's ARCHIVES call each intercept there
cmake_minimum_required(VERSION 3.22)
include("${INPUTS}")
# Some versions of CMake list a precompiled header among the objects.
list(FILTER OBJECTS INCLUDE REGEX "\\.o$")

# Sets `out` to what llvm-nm lists, with a line break before and after each name.
function(list_symbols out)
  execute_process(COMMAND "${NM}" --format=just-symbols --quiet ${ARGN}
    OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
  set(${out} "\n${listing}" PARENT_SCOPE)
endfunction()

macro(look_up out listing symbol)
  string(FIND "${${listing}}" "\n${symbol}\n" ${out})
  math(EXPR ${out} "${${out}} + 1")
endmacro()

list_symbols(ours --defined-only --extern-only ${OBJECTS})
string(REGEX MATCHALL "\n__wrap_[^\n]+" symbols "${ours}")
list(TRANSFORM symbols REPLACE "^\n__wrap_" "")

if(STEP STREQUAL "options")
  list(TRANSFORM symbols REPLACE "(.+)" "--wrap=\\1\n")
  file(WRITE "${OPTIONS}" ${symbols})
  return()
endif()

# The linker drops a function that nothing reachable calls, so a body that is in the binary has a
# caller. That is Skia, unless our own objects are the only ones to import the symbol.
list_symbols(linked --defined-only "${BINARY}")
list_symbols(our_imports --undefined-only ${OBJECTS})
list_symbols(skias_imports --undefined-only ${ARCHIVES})
list_symbols(skias --defined-only --extern-only ${ARCHIVES})
set(faults "")
foreach(symbol ${symbols})
  look_up(exists skias ${symbol})
  look_up(is_linked linked __wrap_${symbol})
  look_up(we_call our_imports ${symbol})
  look_up(skia_calls skias_imports ${symbol})
  if(NOT exists)
    string(APPEND faults " ${symbol}: Skia has no such function\n")
  elseif(NOT is_linked)
    string(APPEND faults " ${symbol}: its --wrap is missing, or nothing calls it\n")
  elseif(we_call AND NOT skia_calls)
    string(APPEND faults " ${symbol}: only our own code calls it\n")
  endif()
endforeach()
if(faults)
  file(REMOVE "${BINARY}")
  message(FATAL_ERROR "These intercepts are not in effect:\n${faults}")
endif()
