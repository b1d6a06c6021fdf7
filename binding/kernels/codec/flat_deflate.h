#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/codec/deflate_blocks.h"

namespace sd::kernels {

// Makes the raw deflate stream of a picture that is mostly flat colour, such as a chart.
//
// A general compressor indexes every byte, so it spends most of its time on the blank parts. This
// one steps over them, and its time follows the amount of detail. It takes less than 4 GiB in all.
class FlatDeflater {
 public:
  // Appends to `output`. `pixelSize`, up to 4, is the period of the runs to expect.
  FlatDeflater(size_t pixelSize, std::vector<uint8_t>& output);

  void add(std::span<const uint8_t> bytes);
  void finish();

 private:
  struct Copy {
    uint32_t length = 0;
    uint32_t distance = 0;
  };

  // Positions count from the start of the input, of which the buffer holds a recent stretch.
  const uint8_t* byteAt(uint32_t position) const { return buffer_.data() + (position - base_); }

  void parseUpTo(uint32_t stop);
  Copy findCopy(uint32_t at);
  void takeCopy(uint32_t at, Copy copy);
  uint32_t index(uint32_t position);

  const uint32_t pixelSize_;
  std::vector<uint8_t> buffer_;
  uint32_t base_ = 0;
  uint32_t parsed_ = 0;
  uint32_t end_ = 0;

  std::vector<uint32_t> latest_;   // By hash, the last position that had it.
  std::vector<uint32_t> earlier_;  // By position, the one before with the same hash.
  std::vector<DeflateToken> tokens_;
  DeflateBlocks blocks_;
};

}  // namespace sd::kernels
