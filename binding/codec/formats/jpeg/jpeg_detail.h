#pragma once

#include <span>
#include <vector>

#include "codec/input.h"
#include "support/cancel.h"

namespace sd::codec {

// Each scan costs a pass over the whole picture, however few its bytes. Encoders write about ten.
inline constexpr int kMostJpegScans = 500;

struct ByteRange {
  uint64_t start;
  uint64_t end;
};

struct JpegComponent {
  int id;
  size_t blocks;
  bool averaged;  // Only the average of each block will be seen.
};

// The scans of a progressive, Huffman-coded JPEG that add only detail within the blocks of its
// averaged components. Their codes are checked, at a fraction of the cost of decoding them, so that
// leaving them out hides no damage. If anything up to `end` is irregular, it gives none.
std::vector<ByteRange> findJpegDetailScans(Input& input, uint64_t end,
                                           std::span<const JpegComponent> components,
                                           const Cancel& cancel);

}  // namespace sd::codec
