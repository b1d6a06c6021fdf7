// Chooses the kernels' instructions at run time.
#pragma once

#include <cstdlib>

namespace sd::kernels {

// Setting SKIA_DIRECT_NO_AVX2 selects the baseline kernels, so that they can be tested anywhere.
inline bool hasAvx2() {
#if defined(__x86_64__)
  static const bool available = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                                !std::getenv("SKIA_DIRECT_NO_AVX2");
  return available;
#else
  return false;
#endif
}

}  // namespace sd::kernels
