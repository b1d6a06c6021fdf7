#pragma once

#include "kernels/cpu.h"

// Marks a plain loop that dispatch() compiles once for each instruction set.
#define SD_LOOP [[gnu::always_inline]] inline
// Marks a lambda inside one, after its parameters.
#define SD_INLINE __attribute__((always_inline))

namespace sd::kernels {

#if defined(__x86_64__)
template <auto loop, typename... Args>
__attribute__((target("avx2"))) auto runWithAvx2(Args... args) {
  return loop(args...);
}
#endif

// Runs an SD_LOOP function, vectorized by the compiler as widely as this processor allows.
template <auto loop, typename... Args>
auto dispatch(Args... args) {
#if defined(__x86_64__)
  if (hasAvx2()) return runWithAvx2<loop>(args...);
#endif
  return loop(args...);
}

}  // namespace sd::kernels
