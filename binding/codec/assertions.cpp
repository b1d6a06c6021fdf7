#include "codec/assertions.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>

namespace sd::codec {
namespace {

thread_local std::jmp_buf* escape = nullptr;

[[noreturn, maybe_unused]] void fail(const char* claim, const char* file, unsigned line) {
  if (escape) std::longjmp(*escape, 1);
  std::fprintf(stderr, "%s:%u: Assertion `%s' failed.\n", file, line, claim);
  std::abort();
}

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

// The addon exports neither, so each takes the place of libc's only for the code linked in.
#if defined(__linux__)
extern "C" [[noreturn]] void __assert_fail(const char* claim, const char* file, unsigned line,
                                           const char*) noexcept {
  sd::codec::fail(claim, file, line);
}
#elif defined(__APPLE__)
extern "C" void __assert_rtn(const char*, const char* file, int line, const char* claim) {
  sd::codec::fail(claim, file, line);
}
#endif
