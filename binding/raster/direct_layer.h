// A canvas's own pixels, for drawing into them without Skia.
#pragma once

#include "canvas/target.h"

namespace sd {

// The 8888 pixels that a canvas is drawing on now.
struct DirectLayer {
  SkPixmap pixels;
  SkIPoint origin;  // of the pixels on the device
  SkIRect visible;  // on the device: the part of the pixels that is inside the clip

  // The pixel at a point of the device.
  uint8_t* at(int x, int y) const {
    return static_cast<uint8_t*>(pixels.writable_addr()) + (y - origin.y()) * pixels.rowBytes() +
           size_t{4} * (x - origin.x());
  }

  // A colour as one of the pixels, with alpha in the last byte.
  uint32_t pixelOf(const SkColor4f& color) const;

  // Paints a colour through `part` of an A8 mask, with that part's corner at `place`.
  void blendMask(const SkPixmap& mask, const SkIRect& part, SkIPoint place,
                 const SkColor4f& color) const;
};

inline bool is8888(SkColorType type) {
  return type == kRGBA_8888_SkColorType || type == kBGRA_8888_SkColorType;
}

// Whether the paint does more to colours than fade and blend them.
bool altersColors(const SkPaint& paint);

// Nothing unless the canvas is drawing on premultiplied 8888 pixels that take colours of `space` as
// they are. The surface, if any, is told that it is about to change.
std::optional<DirectLayer> topLayer(Target& target, const SkColorSpace* space);

// The same, and only if laying colours over the visible pixels is all that Skia would do.
std::optional<DirectLayer> directLayer(Target& target, const SkColorSpace* space,
                                       const SkPaint* paint);

}  // namespace sd
