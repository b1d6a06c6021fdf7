// What the two bilinear samplers share.
#pragma once

#include "kernels/lanes.h"

namespace sd::kernels {

// `weight` is the share of `b`, out of 256.
SD_LOOP Pixels8 mix(Pixels8 a, Pixels8 b, Channels weight) {
  // Each sum is a * (256 - weight) + b * weight + 128, modulo 65536, with one multiplication.
  const Channels even = (evenChannels(b) - evenChannels(a)) * weight + (Channels(a) << 8) + 128;
  const Channels odd = (oddChannels(b) - oddChannels(a)) * weight + (Channels(a) & 0xff00) + 128;
  return Pixels8(even >> 8 | (odd & 0xff00));
}

// Mixes the pixel at each of eight indices with its right neighbour.
SD_LOOP Pixels8 mixNeighbours(const uint8_t* pixels, const uint32_t* indices, Channels weight) {
  using Pairs = uint64_t __attribute__((vector_size(32)));
  auto pair = [&](size_t lane) {
    uint64_t neighbours;
    std::memcpy(&neighbours, pixels + size_t{indices[lane]} * 4, sizeof neighbours);
    return neighbours;
  };
  const auto a = Pixels8(Pairs{pair(0), pair(1), pair(4), pair(5)});
  const auto b = Pixels8(Pairs{pair(2), pair(3), pair(6), pair(7)});
  return mix(__builtin_shufflevector(a, b, 0, 2, 8, 10, 4, 6, 12, 14),
             __builtin_shufflevector(a, b, 1, 3, 9, 11, 5, 7, 13, 15), weight);
}

}  // namespace sd::kernels
