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

// The steps of writing a file: its start up to the colour space, other chunks, and the packed rows.
std::vector<uint8_t> startPng(const PngPicture& picture, int depth = 8);
void appendPngChunk(std::vector<uint8_t>& file, std::string_view type, ByteSpan content);
std::vector<uint8_t> packZlib(ByteSpan bytes, int level);
void finishPng(std::vector<uint8_t>& file, ByteSpan packed);

// The rows alone, filtered and packed, which is also how PDF can hold them.
std::vector<uint8_t> packPngRows(const PngPicture& picture, std::optional<int> level,
                                 const Cancel& cancel);

// `level` is zlib's, 0 to 9. Without it, the level suits the picture.
std::vector<uint8_t> writePng(const PngPicture& picture, std::optional<int> level,
                              const Cancel& cancel);

}  // namespace sd::codec
