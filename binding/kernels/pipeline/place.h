// Chains the stages that put a picture on the output by any affine map.
#pragma once

#include "kernels/pipeline/scale.h"

namespace sd::kernels {

struct Placement {
  static constexpr double kFarthest = 1e9;

  int sourceWidth, sourceHeight;
  // The point (x, y) of the output is at `x * byX + y * byY + offset` in the source. Within
  // `area` that is never farther out than kFarthest.
  struct Map {
    double byX, byY, offset;
  } toSourceX, toSourceY;
  // The output pixels that may be asked for.
  Box area;
  Filter filter;
};

// Whether output pixels are mixed from several, rather than only moved about.
bool mixesPixels(const Placement& placement);

// The source has to be premultiplied if pixels are mixed. Null for a bilinear tilt that skips most
// of the source, since all that lies under a tile would have to be read.
RowsPtr placed(RowsPtr source, const Placement& placement);

}  // namespace sd::kernels
