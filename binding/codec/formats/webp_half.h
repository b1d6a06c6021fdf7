#pragma once

#include <optional>

#include "codec/byte_span.h"
#include "codec/pixel_block.h"
#include "kernels/codec/halve_yuv.h"

namespace sd::codec {

// An opaque lossy WebP at half size, made from the planes that the file holds. Those take three
// eighths of the memory of RGBA, and their colour is at that size already.
class HalfWebp {
 public:
  // Gives nothing for another kind of WebP, or a damaged one.
  static std::optional<HalfWebp> decode(ByteSpan file, int width, int height);

  void read(int y, uint8_t* row) { halver_.read(y, row); }

 private:
  HalfWebp(PixelBlock planes, const kernels::Yuv420& picture)
      : planes_(std::move(planes)), halver_(picture) {}

  PixelBlock planes_;
  kernels::YuvHalver halver_;
};

}  // namespace sd::codec
