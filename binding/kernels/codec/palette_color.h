// Colours as the quantizer sees them, and the search for the nearest in a palette.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "kernels/lanes.h"

namespace sd::kernels {

// The four bytes of a pixel with straight alpha, red first in memory.
using Rgba = uint32_t;
static_assert(std::endian::native == std::endian::little);

// Premultiplied channels from 0 to 255. Distance between these is the error that shows.
using Shade = float __attribute__((vector_size(16)));

inline constexpr size_t kMostPaletteColors = 256;

SD_LOOP bool isOpaque(Rgba color) { return color >= 0xff000000; }
SD_LOOP bool isClear(Rgba color) { return color <= 0x00ffffff; }
SD_LOOP uint32_t hashOf(Rgba color) { return color * 0x9e3779b1; }

SD_LOOP Shade premultiplied(Rgba color) {
  using Bytes4 = uint8_t __attribute__((vector_size(4)));
  const Shade straight = __builtin_convertvector(std::bit_cast<Bytes4>(color), Shade);
  if (isOpaque(color)) return straight;
  const float share = straight[3] / 255;
  return straight * Shade{share, share, share, 1};
}

// Each channel to the nearest byte.
SD_LOOP uint32_t packed(Shade shade) {
  uint32_t bytes = 0;
  for (int c = 0; c < 4; c++) {
    bytes |= static_cast<uint32_t>(std::clamp(shade[c], 0.f, 255.f) + 0.5f) << 8 * c;
  }
  return bytes;
}

SD_LOOP float dot(Shade a, Shade b) {
  const Shade product = a * b;
  return (product[0] + product[1]) + (product[2] + product[3]);
}

// Compares a colour with every entry, eight at a time.
class NearestShade {
 public:
  // `index` is what find() gives for this entry.
  void add(Shade shade, uint8_t index) {
    Block& block = blocks_[count_ / kLanes];
    // The lanes that are still free repeat it.
    for (size_t lane = count_++ % kLanes; lane < kLanes; lane++) {
      for (int c = 0; c < 4; c++) block.channels[c][lane] = shade[c];
      block.indexes[lane] = index;
    }
  }

  bool empty() const { return count_ == 0; }

  template <int kChannels>
  SD_LOOP uint8_t find(Shade shade) const {
    Floats8 best = Floats8{} + 1e30f;
    for (const Block& block : std::span(blocks_, (count_ + kLanes - 1) / kLanes)) {
      // Starting above zero keeps the tagged distance from being a slow, subnormal number.
      Floats8 distance = Floats8{} + 1;
      for (int c = 0; c < kChannels; c++) {
        const Floats8 gap = block.channels[c] - shade[c];
        distance += gap * gap;
      }
      const auto tagged = Floats8((Ints8(distance) & ~0xff) | block.indexes);
      best = tagged < best ? tagged : best;
    }
    return static_cast<uint8_t>(__builtin_reduce_min(Ints8(best)));
  }

 private:
  struct alignas(32) Block {
    Floats8 channels[4];
    Ints8 indexes;
  };

  Block blocks_[kMostPaletteColors / kLanes];
  size_t count_ = 0;
};

// The nearest entry of a palette, which for an opaque colour is an opaque one if there is any.
class PaletteSearch {
 public:
  // From 1 to 256 entries.
  explicit PaletteSearch(std::span<const Shade> entries) {
    for (size_t i = 0; i < entries.size(); i++) {
      all_.add(entries[i], static_cast<uint8_t>(i));
      if (entries[i][3] == 255) opaque_.add(entries[i], static_cast<uint8_t>(i));
    }
  }

  SD_LOOP uint8_t find(Shade shade, bool opaque) const {
    return opaque && !opaque_.empty() ? opaque_.find<3>(shade) : all_.find<4>(shade);
  }

 private:
  NearestShade all_;
  NearestShade opaque_;
};

}  // namespace sd::kernels
