// Preloaded into Bun on musl. Bun raises musl's default stack for threads to 8 MiB, and Node does
// not. This gives the threads that the addon starts the 128 KiB that they would get there, unless
// they ask for a size. With IGNORE_STACK_SIZES set they get it even then.

#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

namespace {

constexpr size_t kMuslsDefault = 128 << 10;

bool isInAddon(void* address) {
  Dl_info info;
  return dladdr(address, &info) && strstr(info.dli_fname, ".node");
}

#define MUSLS(name) reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name))

}  // namespace

int pthread_attr_init(pthread_attr_t* attributes) noexcept {
  MUSLS(pthread_attr_init)(attributes);
  if (!isInAddon(__builtin_return_address(0))) return 0;
  return pthread_attr_setstacksize(attributes, kMuslsDefault);
}

int pthread_create(pthread_t* thread, const pthread_attr_t* given, void* (*run)(void*),
                   void* argument) noexcept {
  pthread_attr_t small;
  if (isInAddon(__builtin_return_address(0)) && (!given || getenv("IGNORE_STACK_SIZES"))) {
    MUSLS(pthread_attr_init)(&small);
    pthread_attr_setstacksize(&small, kMuslsDefault);
    given = &small;
  }
  return MUSLS(pthread_create)(thread, given, run, argument);
}
