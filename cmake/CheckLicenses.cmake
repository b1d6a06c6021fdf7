# Fails, and deletes ADDON, if code under the GPL or the LGPL may be in it. STATS is the linker's
# count of the members that it took from each archive, and REVIEWED names the archives of NOTICE.md.
cmake_minimum_required(VERSION 3.22)

# The start-up code of GCC, Clang and glibc, whose licences exempt the programs that are linked with it.
string(REPLACE "," ";" reviewed "${REVIEWED},libgcc.a,libc_nonshared.a")
set(faults "")

file(STRINGS "${STATS}" used REGEX "^[0-9]+\t[1-9]")
if(NOT used)
  string(APPEND faults " ${STATS} lists no archive\n")
endif()
foreach(line ${used})
  get_filename_component(name "${line}" NAME)
  string(REGEX REPLACE ".*\t" "" name "${name}")
  if(NOT name IN_LIST reviewed AND NOT name MATCHES "^libclang_rt\\.builtins")
    string(APPEND faults " ${name}: its licence has not been reviewed\n")
  endif()
endforeach()

# JBIG-KIT, which libtiff calls; libheif and its codecs; libimagequant.
# This also finds a call into their shared libraries.
execute_process(COMMAND "${NM}" --format=just-symbols "${ADDON}"
  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "\n(jbg(85)?_|JBIG[DE]|heif_|de265_|x265_|liq_)[^\n]*" found "\n${listing}")
foreach(symbol ${found})
  string(STRIP "${symbol}" symbol)
  string(APPEND faults " ${symbol}: it belongs to code under the GPL or the LGPL\n")
endforeach()

if(faults)
  file(REMOVE "${ADDON}")
  message(FATAL_ERROR "The binary cannot be shipped under its licence:\n${faults}")
endif()
