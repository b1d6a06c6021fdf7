// What every libFuzzer target needs. `npm run fuzz` builds and runs each .cpp file here.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "codec/byte_span.h"

// A target defines this.
void fuzz(sd::codec::ByteSpan bytes);

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "Not true: %s\n", what);
  std::abort();
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  fuzz({data, size});
  return 0;
}
