// What the stages that mix pixels share.
#pragma once

#include "kernels/lanes.h"

namespace sd::kernels {

struct Neighbours {
  Pixels8 left, right;
};

// The pixel at each of eight indices, and the one after it.
SD_LOOP Neighbours neighboursAt(const uint8_t* pixels, const uint32_t* indices) {
  using Pairs = uint64_t __attribute__((vector_size(32)));
  auto pair = [&](size_t lane) {
    uint64_t neighbours;
    std::memcpy(&neighbours, pixels + size_t{indices[lane]} * 4, sizeof neighbours);
    return neighbours;
  };
  const auto a = Pixels8(Pairs{pair(0), pair(1), pair(4), pair(5)});
  const auto b = Pixels8(Pairs{pair(2), pair(3), pair(6), pair(7)});
  return {__builtin_shufflevector(a, b, 0, 2, 8, 10, 4, 6, 12, 14),
          __builtin_shufflevector(a, b, 1, 3, 9, 11, 5, 7, 13, 15)};
}

// Eight pixels' weighted sums, in 256ths of a level. The shares have to add up to 65535.
struct Sum {
  // Half a level rounds, and a little more makes up for what each product loses.
  Channels even = Channels{} + 128 + 4, odd = even;

  SD_LOOP static Channels times(Channels value, Channels share) {
    using Wide = uint32_t __attribute__((vector_size(64)));
    const Wide product =
        __builtin_convertvector(value, Wide) * __builtin_convertvector(share, Wide);
    return __builtin_convertvector(product >> 16, Channels);
  }

  SD_LOOP void add(Pixels8 pixels, Channels share) {
    even += times(Channels(pixels) << 8, share);
    odd += times(Channels(pixels) & 0xff00, share);
  }

  SD_LOOP Pixels8 pixels() const { return Pixels8(even >> 8 | (odd & 0xff00)); }
};

}  // namespace sd::kernels
