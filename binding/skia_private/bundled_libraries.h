// The libraries inside Skia that we call directly. Every build of it has them, but it does not ship
// their headers.
#pragma once

#include <cstddef>
#include <cstdint>

// zlib's interface is frozen, and it checks the size of this.
struct ZlibStream {
  const uint8_t* input;
  unsigned inputSize;
  unsigned long totalInput;
  uint8_t* output;
  unsigned outputSize;
  unsigned long totalOutput;
  void* messageStateAndAllocator[5];
  int dataType;
  unsigned long checksum;
  unsigned long reserved;
};

extern "C" {

// Chromium's zlib, whose inflate is vectorized.
int Cr_z_inflateInit_(ZlibStream* stream, const char* version, int streamSize);
int Cr_z_inflate(ZlibStream* stream, int flush);
int Cr_z_inflateEnd(ZlibStream* stream);
}
