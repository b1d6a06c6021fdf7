#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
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
  void parseUpTo(uint32_t stop);

  const uint32_t pixelSize_;
  // Positions count from the start of the input, of which this holds a recent stretch.
  std::unique_ptr<uint8_t[]> buffer_;
  uint32_t base_ = 0;
  uint32_t parsed_ = 0;
  uint32_t end_ = 0;

  // These hold the low bits of positions, so an entry may be stale; the bytes there will tell.
  std::vector<uint16_t> latest_;   // By hash, the last position that had it.
  std::vector<uint16_t> earlier_;  // By position, the one before with the same hash.
  std::unique_ptr<DeflateToken[]> tokens_;
  size_t tokenCount_ = 0;
  DeflateBlocks blocks_;
};

}  // namespace sd::kernels
