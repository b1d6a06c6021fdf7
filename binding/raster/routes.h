// Our quick routes for what Skia is slow at. Each returns false, having drawn nothing, where it
// does not apply. Of the Skia classes only drawPixels takes one, so the rest are what the tests
// compare them with. figures.h chooses among those for shapes.
#pragma once

#include "kernels/pipeline/scale.h"
#include "raster/coverage.h"
#include "raster/frame.h"
#include "raster/route_counts.h"

namespace sd::raster {

// Fills `dst` with a frame that `toDevice` places, through the row pipeline.
bool drawFrame(Target& target, const Frame& frame, const SkRect& dst, const SkMatrix& toDevice,
               kernels::Filter filter, const SkPaint& paint);

// An image that is scaled or turned, with the fast constraint.
bool drawSampledImage(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                      kernels::Filter filter, const SkPaint& paint);

// A fill with a linear gradient, or one between concentric circles.
bool fillWithGradient(Target& target, const Figure& figure, const SkPaint& paint);

// A figure whose paint has a normal blur of `sigma` device pixels as its mask filter.
bool drawBlurred(Target& target, const Figure& figure, const SkPaint& paint, float sigma);

}  // namespace sd::raster
