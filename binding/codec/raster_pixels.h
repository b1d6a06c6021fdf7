#pragma once

#include <optional>

#include "include/core/SkImage.h"
#include "pixels/pixels.h"

namespace sd::codec {

// An image's pixels in memory: its own, or a copy if it is lazy or on a GPU. The image must
// outlive this.
class RasterPixels {
 public:
  explicit RasterPixels(const SkImage& image) {
    if (image.peekPixels(&pixmap)) return;
    pixmap = copy_.emplace(image.imageInfo()).pixmap;
    if (image.readPixels(pixmap, 0, 0, SkImage::kDisallow_CachingHint)) return;
    if (image.refEncodedData()) {
      throw Error(Code::CorruptImage, "The file behind the image is damaged");
    }
    throw Error(Code::InvalidState, "The image's pixels cannot be read");
  }

  SkPixmap pixmap;

 private:
  std::optional<PixelBuffer> copy_;
};

}  // namespace sd::codec
