// Canvas 2D's quick routes for what Skia is slow at. Each returns false, having drawn nothing,
// where it does not apply. The Skia classes never take them, and so are what the tests compare them
// with.
#pragma once

#include "raster/coverage.h"

namespace sd::canvas2d {

// A fill with a linear gradient, or one between concentric circles.
bool fillWithGradient(Target& target, const Figure& figure, const SkPaint& paint);

// An image that is scaled or turned, with bilinear sampling and the fast constraint.
bool drawSampledImage(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                      const SkPaint& paint);

// A figure whose paint has a normal blur of `sigma` device pixels as its mask filter.
bool drawBlurred(Target& target, const Figure& figure, const SkPaint& paint, float sigma);

// A path of thousands of points, filled or stroked in one colour.
bool drawDensePath(Target& target, const SkPath& path, const SkPaint& paint);

}  // namespace sd::canvas2d
