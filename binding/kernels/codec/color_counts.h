#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/codec/palette_color.h"

namespace sd::kernels {

// How often each colour of a picture occurs. When there are too many to list, near ones share a
// bin, so its memory does not follow the picture's size.
class ColorCounts {
 public:
  struct Bin {
    uint64_t sums[4];  // Of premultiplied channels.
    uint32_t count;
    uint32_t key;
    // The colour that may fill most of the bin, and how many pixels it has at least.
    Rgba leader;
    uint32_t lead;
  };

  // For a picture of about this many pixels, which have to be fewer than 2^32.
  explicit ColorCounts(size_t pixels);

  void add(std::span<const Rgba> pixels);

  // Of the pixels that show. Opaque and translucent ones never share a bin.
  const std::vector<Bin>& bins() const { return bins_; }
  bool hasClear() const { return hasClear_; }
  // Whether each bin holds one colour.
  bool isExact() const { return droppedBits_ == 0; }

 private:
  void merge(const Bin& bin);
  void coarsen();

  const size_t mostBins_;
  std::vector<Bin> bins_;
  std::vector<uint16_t> slots_ = std::vector<uint16_t>(1 << 16);  // A bin's place, from 1.
  int droppedBits_ = 0;
  bool hasClear_ = false;
};

}  // namespace sd::kernels
