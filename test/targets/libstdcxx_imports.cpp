// What Debian's libstdc++.a and libunwind.a take from glibc, for the copy of it that lets Bun run
// on musl.

#include <stdarg.h>
#include <stdio.h>
#include <sys/auxv.h>

extern "C" {
char __libc_single_threaded = 0;

unsigned long __getauxval(unsigned long type) { return getauxval(type); }

int __fprintf_chk(FILE* file, int, const char* format, ...) {
  va_list list;
  va_start(list, format);
  const int length = vfprintf(file, format, list);
  va_end(list);
  return length;
}

int __sprintf_chk(char* text, int, size_t room, const char* format, ...) {
  va_list list;
  va_start(list, format);
  const int length = vsnprintf(text, room, format, list);
  va_end(list);
  return length;
}
}
