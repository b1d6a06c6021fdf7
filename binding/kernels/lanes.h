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

// Loads the first `count` lanes.
struct Load {
  size_t count;

  SD_LOOP Pixels8 operator()(const void* from) const {
    Pixels8 pixels{};
    std::memcpy(&pixels, from, 4 * count);
    return pixels;
  }
};

// Eight bytes, one in each lane.
SD_LOOP Pixels8 loadBytes(const uint8_t* from) {
  Bytes8 bytes;
  std::memcpy(&bytes, from, sizeof bytes);
  return __builtin_convertvector(bytes, Pixels8);
}

// Calls `body(i, load)` for every eighth i below `count`. In the last call `load` may read fewer
// than eight pixels, and gives zeros for the rest.
SD_LOOP void forEachVector(size_t count, const auto& body) {
  size_t i = 0;
  for (; i + kLanes <= count; i += kLanes) body(i, Load{kLanes});
  if (i < count) body(i, Load{count - i});
}

// Four pixels from each of two places.
SD_LOOP Pixels8 loadHalves(const void* lower, const void* upper) {
  uint32_t __attribute__((vector_size(16))) a, b;
  std::memcpy(&a, lower, sizeof a);
  std::memcpy(&b, upper, sizeof b);
  return __builtin_shufflevector(a, b, 0, 1, 2, 3, 4, 5, 6, 7);
}

// Transposes the four lower halves as one square of pixels, and the upper halves as another.
SD_LOOP void transposeHalves(Pixels8 (&rows)[4]) {
  Pixels8 pairs[4];
  for (int k = 0; k < 4; k += 2) {
    pairs[k] = __builtin_shufflevector(rows[k], rows[k + 1], 0, 8, 1, 9, 4, 12, 5, 13);
    pairs[k + 1] = __builtin_shufflevector(rows[k], rows[k + 1], 2, 10, 3, 11, 6, 14, 7, 15);
  }
  for (int k = 0; k < 2; ++k) {
    rows[2 * k] = __builtin_shufflevector(pairs[k], pairs[k + 2], 0, 1, 8, 9, 4, 5, 12, 13);
    rows[2 * k + 1] = __builtin_shufflevector(pairs[k], pairs[k + 2], 2, 3, 10, 11, 6, 7, 14, 15);
  }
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

// `weight` is the share of `b`, out of 256.
SD_LOOP Pixels8 mix(Pixels8 a, Pixels8 b, Channels weight) {
  // Each sum is a * (256 - weight) + b * weight + 128, modulo 65536, with one multiplication.
  const Channels even = (evenChannels(b) - evenChannels(a)) * weight + (Channels(a) << 8) + 128;
  const Channels odd = (oddChannels(b) - oddChannels(a)) * weight + (Channels(a) & 0xff00) + 128;
  return Pixels8(even >> 8 | (odd & 0xff00));
}

}  // namespace sd::kernels
