// Paints through 8-bit coverage.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/polygon.h"

namespace sd::kernels {

struct MaskedArea {
  uint8_t* pixels;
  size_t pixelRowBytes;
  const uint8_t* coverage;
  size_t coverageRowBytes;
  size_t width;
  size_t height;
  // How many pixels of each row, `width` or more, may be read and written back unchanged.
  size_t room;
};

// Blends a premultiplied colour over premultiplied pixels. Both have the same channel order, with
// alpha in the last byte.
void blendMask(const MaskedArea& area, uint32_t color);

// The same for the stretches of one row, which has `room` pixels.
void blendStretches(uint8_t* pixels, int room, const uint8_t* coverage,
                    std::span<const Stretch> stretches, uint32_t color);

}  // namespace sd::kernels
