#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "codec/byte_span.h"
#include "codec/formats/png_chunks.h"
#include "support/cancel.h"

namespace sd::codec {

// A picture of 8-bit samples with straight alpha, to be written as a PNG.
struct PngPicture {
  int width = 0;
  int height = 0;
  PngColor color = PngColor::Rgba;  // Gray, Rgb or Rgba.
  // Fills in one row. Rows are asked for in any order, and some twice.
  std::function<void(int y, uint8_t* row)> getRow;
  bool srgb = false;
  ByteSpan icc;  // For any other colour space.
};

void appendPngChunk(std::vector<uint8_t>& file, std::string_view type, ByteSpan content);

// `level` is zlib's, 0 to 9. Without it, the level suits the picture.
std::vector<uint8_t> writePng(const PngPicture& picture, std::optional<int> level,
                              const Cancel& cancel);

}  // namespace sd::codec
