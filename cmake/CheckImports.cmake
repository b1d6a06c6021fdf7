# Fails, and deletes ADDON, if it asks for more than its target offers. Each limit may be left out.
#
#   LIBC     a C library whose symbols have no versions, as musl's
#   GLIBC    the newest version of glibc that a symbol may have
#   NEEDS    the shared libraries that it may name
#   WRAPPED  the functions that third_party/libc/c_locale.cpp calls in the C locale
cmake_minimum_required(VERSION 3.22)

function(read out)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  set(${out} "\n${text}" PARENT_SCOPE)
endfunction()

string(REPLACE "," ";" NEEDS "${NEEDS}")
string(REPLACE "," ";" WRAPPED "${WRAPPED}")
set(faults "")

# What follows setlocale. Not listed: libc++ sets a locale of its own around the multibyte
# conversions, and the digits of an integer are the same in every locale.
set(locale_bound "printf|scanf|^(strto(d|f|ld)|wcsto(d|f|ld)|atof|[efg]cvt|strfrom.)$"
  "^(isw?(alnum|alpha|blank|cntrl|graph|lower|print|punct|space|upper)|tow?(lower|upper))$"
  "^(__ctype_(b|tolower|toupper)_loc|strn?casecmp|strcasestr|strcoll|strxfrm|str[fp]time)$"
  "^(setlocale|localeconv|nl_langinfo|strerror|mbstowcs|wcstombs)$")
list(JOIN locale_bound "|" locale_bound)

if(LIBC)
  read(offered "${NM}" --dynamic --defined-only --format=just-symbols "${LIBC}")
endif()
read(listing "${NM}" --dynamic --undefined-only "${ADDON}")
string(REGEX MATCHALL " [Uw] [^\n]+" imports "${listing}")
foreach(import ${imports})
  string(REGEX MATCH "^ (.) ([^@]+)@?(.*)" _ "${import}")
  set(kind "${CMAKE_MATCH_1}")
  set(name "${CMAKE_MATCH_2}")
  set(version "${CMAKE_MATCH_3}")
  string(FIND "${offered}" "\n${name}\n" place)
  # The linker has to let an undefined symbol through, and it could bind to Node's own zlib or ICU.
  if(kind STREQUAL "U" AND NOT version AND place EQUAL -1
     AND NOT name MATCHES "^(napi_|node_api_|__asan_|__ubsan_|__sanitizer_)")
    string(APPEND faults " ${name}: neither N-API nor a system library has it\n")
  endif()
  if(WRAPPED AND name MATCHES "${locale_bound}" AND NOT name IN_LIST WRAPPED)
    string(APPEND faults " ${name}: it follows the locale, so third_party/libc/c_locale.cpp has to wrap it\n")
  endif()
  if(GLIBC AND version MATCHES "^GLIBC_(.+)" AND NOT CMAKE_MATCH_1 VERSION_LESS_EQUAL GLIBC)
    string(APPEND faults " ${name}: ${version} is newer than ${GLIBC}\n")
  endif()
endforeach()

if(NEEDS)
  read(dynamic "${READELF}" --needed-libs "${ADDON}")
  string(REGEX MATCHALL "[^ \n]+\\.so[^\n]*" needed "${dynamic}")
  foreach(library ${needed})
    if(NOT library IN_LIST NEEDS)
      string(APPEND faults " ${library}: the target may not have this library\n")
    endif()
  endforeach()
endif()

if(faults)
  file(REMOVE "${ADDON}")
  message(FATAL_ERROR "${ADDON} has imports that it should not:\n${faults}")
endif()
