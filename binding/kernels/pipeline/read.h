// The first stage: a frame's own bytes, as pixels of four.
#pragma once

#include <array>

#include "kernels/pipeline/rows.h"

namespace sd::kernels {

enum class Packing { FourBytes, Rgb888, Gray8, Rgb565, I420, Nv12 };

struct FrameBytes {
  Packing packing;
  // I420 has Y, U and V; NV12 has Y, and U and V in pairs. A sample of those serves 2x2 pixels.
  std::array<Block, 3> planes;
  // For red, green and blue: the factors of Y, U and V, each below 4, and what is added, out of 1.
  std::array<std::array<float, 4>, 3> fromYuv;
};

// Four-byte pixels keep their order, and the others become opaque RGBA.
RowsPtr readFrame(const FrameBytes& frame);

// Premultiplies rows with straight alpha, as they have to be before any are mixed.
RowsPtr premultiplied(RowsPtr source);

}  // namespace sd::kernels
