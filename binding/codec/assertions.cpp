#include "codec/assertions.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>

namespace sd::codec {
namespace {

thread_local std::jmp_buf* escape = nullptr;

}  // namespace

bool survives(void (*call)(void*), void* argument) {
  std::jmp_buf here;
  std::jmp_buf* const outer = escape;
  escape = &here;
  if (setjmp(here)) {
    escape = outer;
    return false;
  }
  call(argument);
  escape = outer;
  return true;
}

}  // namespace sd::codec

#if defined(__linux__)
// The addon does not export this, so it takes the place of libc's only for the code linked in.
extern "C" [[noreturn]] void __assert_fail(const char* claim, const char* file, unsigned line,
                                           const char*) noexcept {
  if (sd::codec::escape) std::longjmp(*sd::codec::escape, 1);
  std::fprintf(stderr, "%s:%u: Assertion `%s' failed.\n", file, line, claim);
  std::abort();
}
#endif
