#pragma once

#include <vector>

#include "codec/writers/rgba_picture.h"
#include "support/cancel.h"

namespace sd::codec {

struct PaletteOptions {
  int colors = 256;  // The most, from 2.
  float dither = 1;
  // If not empty, the palette: up to 256 pixels, which keep their order.
  std::vector<uint32_t> given = {};
  // Has a clear colour chosen even if no pixel is clear.
  bool needsClear = false;
  // Leaves the clear colour out of the count, as long as there is room for it.
  bool clearIsExtra = false;
};

// A picture in few colours. A palette that was chosen is in rising order of alpha.
struct Indexed {
  int width;
  int height;
  std::vector<uint32_t> palette;
  std::vector<uint8_t> indexes;

  uint8_t* row(size_t y) { return &indexes[y * width]; }
};

Indexed quantize(const RgbaPicture& picture, const PaletteOptions& options, const Cancel& cancel);

}  // namespace sd::codec
