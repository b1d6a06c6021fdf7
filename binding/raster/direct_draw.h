#pragma once

#include "canvas/target.h"
#include "kernels/enlarge.h"
#include "raster/frame.h"

namespace sd {

// The 8888 pixels that a canvas is drawing on now.
struct DirectLayer {
  SkPixmap pixels;
  SkIPoint origin;  // of the pixels on the device
  SkIRect visible;  // on the device: the part of the pixels that is inside the clip

  // The pixel at a point of the device.
  uint8_t* at(int x, int y) const {
    return static_cast<uint8_t*>(pixels.writable_addr(x - origin.x(), y - origin.y()));
  }

  // Paints a colour through `part` of an A8 mask, with that part's corner at `place`.
  void blendMask(const SkPixmap& mask, const SkIRect& part, SkIPoint place,
                 const SkColor4f& color) const;
};

inline bool is8888(SkColorType type) {
  return type == kRGBA_8888_SkColorType || type == kBGRA_8888_SkColorType;
}

// Nothing unless blending colours of `space` straight into the pixels is all that Skia would do.
// The surface, if any, is told that it is about to change.
std::optional<DirectLayer> directLayer(Target& target, const SkColorSpace* space,
                                       const SkPaint* paint);

// Gives the rows of `area` from a source that `toDevice` scales by positive factors and moves.
kernels::Enlarger enlargerFor(SkISize source, const SkMatrix& toDevice, const SkIRect& area,
                              kernels::Enlarger::Source rows);

// Draws a frame with our own kernels, which Skia's general pipeline is several times slower than.
// `toDevice` places it, and must be a whole translation or, for bilinear sampling, an enlargement.
// Returns false, having drawn nothing, unless the case is the common one: 8-bit colour over an
// 8-bit raster layer, a rectangular clip, and a paint with nothing but alpha.
bool drawDirectly(Target& target, const Frame& frame, const SkMatrix& toDevice,
                  const SkPaint* paint);

}  // namespace sd
