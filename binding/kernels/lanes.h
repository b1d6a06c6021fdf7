// Eight 32-bit pixels at a time, in portable vectors that the compiler maps to SSE2, AVX2 or NEON.
#pragma once

#include <cstdint>
#include <cstring>

#include "kernels/dispatch.h"

// These vectors never cross a real call: every function that takes one is inlined.
#pragma clang diagnostic ignored "-Wpsabi"

namespace sd::kernels {

inline constexpr size_t kLanes = 8;

using Pixels8 = uint32_t __attribute__((vector_size(32)));

using Ints8 = int32_t __attribute__((vector_size(32)));
using Floats8 = float __attribute__((vector_size(32)));
using Bytes8 = uint8_t __attribute__((vector_size(kLanes)));

// Two of each pixel's four channels, widened so that they can be multiplied.
using Channels = uint16_t __attribute__((vector_size(32)));

SD_LOOP Pixels8 load(const void* from) {
  Pixels8 pixels;
  std::memcpy(&pixels, from, sizeof pixels);
  return pixels;
}

SD_LOOP void store(void* to, Pixels8 pixels) { std::memcpy(to, &pixels, sizeof pixels); }

// Eight bytes, one in each lane.
SD_LOOP Pixels8 loadBytes(const uint8_t* from) {
  Bytes8 bytes;
  std::memcpy(&bytes, from, sizeof bytes);
  return __builtin_convertvector(bytes, Pixels8);
}

SD_LOOP Ints8 truncated(Floats8 values) { return __builtin_convertvector(values, Ints8); }
SD_LOOP Floats8 toFloats(Ints8 values) { return __builtin_convertvector(values, Floats8); }

// The first and third bytes, and the second and fourth.
SD_LOOP Channels evenChannels(Pixels8 pixels) { return Channels(pixels) & 0xff; }
SD_LOOP Channels oddChannels(Pixels8 pixels) { return Channels(pixels) >> 8; }
SD_LOOP Pixels8 join(Channels even, Channels odd) { return Pixels8(even | odd << 8); }

// One value for each pixel, repeated for both of its channels.
SD_LOOP Channels perPixel(Pixels8 values) { return Channels(values | values << 16); }

// Times a factor out of 255, to the nearest: a cheaper rounding would drift where dozens of shapes
// overlap.
SD_LOOP Channels scaled(Channels value, Channels factor) {
  const Channels product = value * factor + 128;
  return (product + (product >> 8)) >> 8;
}

}  // namespace sd::kernels
