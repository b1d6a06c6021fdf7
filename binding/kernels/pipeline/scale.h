// Stages that scale premultiplied rows along one direction, repeating the pixels at the edges.
#pragma once

#include "kernels/pipeline/rows.h"

namespace sd::kernels {

// How one direction of the output lies on the source.
struct Axis {
  int sourceSize;
  // The middle of output pixel i is at `start + i * step`, where the source runs from 0 to its
  // size. The step may be negative.
  double start, step;
  // The output pixels that may be asked for.
  int first, end;

  // Whether each output pixel is exactly one of the source.
  bool isExact() const;
};

enum class Filter {
  // Mixes the two nearest pixels, and so skips some when it shrinks by more than half.
  Bilinear,
  // The same where it enlarges. Where it shrinks it widens, so that every pixel counts.
  Tent,
};

RowsPtr scaled(RowsPtr source, const Axis& x, const Axis& y, Filter filter);

}  // namespace sd::kernels
