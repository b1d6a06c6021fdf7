// What the bilinear samplers share.
#pragma once

#include "kernels/lanes.h"

namespace sd::kernels {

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
