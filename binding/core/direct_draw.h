#pragma once

#include "core/frame.h"
#include "core/target.h"

namespace sd {

// The 8888 pixels that a canvas is drawing on now.
struct DirectLayer {
  SkPixmap pixels;
  SkIPoint origin;  // of the pixels on the device
  SkIRect visible;  // on the device: the part of the pixels that is inside the clip
};

// Nothing unless blending colours of `space` straight into the pixels is all that Skia would do.
std::optional<DirectLayer> directLayer(Target& target, const SkColorSpace* space,
                                       const SkPaint* paint);

// Draws a frame with our own kernels, which Skia's general pipeline is several times slower than.
// `toDevice` places it, and must be a whole translation or, for bilinear sampling, an enlargement.
// Returns false, having drawn nothing, unless the case is the common one: 8-bit colour over an
// 8-bit raster layer, a rectangular clip, and a paint with nothing but alpha.
bool drawDirectly(Target& target, const Frame& frame, const SkMatrix& toDevice,
                  const SkPaint* paint);

}  // namespace sd
