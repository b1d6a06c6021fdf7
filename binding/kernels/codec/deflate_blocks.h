#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace sd::kernels {

// A byte as it is, or a copy of earlier ones.
struct DeflateToken {
  uint16_t value;     // The byte, or the copy's length, 3 to 258.
  uint16_t distance;  // Zero for a byte, otherwise up to 32768.
};

// Writes tokens as the blocks of a deflate stream (RFC 1951), each with its own Huffman codes.
class DeflateBlocks {
 public:
  // Appends to `output`.
  explicit DeflateBlocks(std::vector<uint8_t>& output) : output_(output), used_(output.size()) {}

  // The last block completes the output.
  void write(std::span<const DeflateToken> tokens, bool last);

 private:
  std::vector<uint8_t>& output_;
  size_t used_;
  uint64_t pending_ = 0;  // Bits that do not yet fill a byte.
  unsigned pendingCount_ = 0;
};

}  // namespace sd::kernels
