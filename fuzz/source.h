// Numbers drawn from a fuzzer's bytes.
#pragma once

#include <cmath>

#include "fuzz.h"

struct Source {
  sd::codec::ByteSpan bytes;
  size_t next = 0;

  int byte() { return sd::codec::byteAt(bytes, next++); }
  bool done() const { return next >= bytes.size(); }

  // Of either sign and any magnitude below 2 to the given power.
  float number(int power) {
    const int high = byte() - 128, low = byte();
    return std::ldexp((high * 256 + low) / 32769.f, power - byte() % 40);
  }
};
