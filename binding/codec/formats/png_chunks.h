#pragma once

#include <optional>
#include <vector>

#include "codec/input.h"
#include "support/error.h"

namespace sd::codec {

enum class PngColor : uint8_t { Gray = 0, Rgb = 2, Palette = 3, GrayAlpha = 4, Rgba = 6 };

inline int channelCount(PngColor color) {
  constexpr int kByColor[] = {1, 0, 3, 1, 2, 0, 4};
  return kByColor[static_cast<int>(color)];
}

// Length, type and checksum.
inline constexpr size_t kPngChunkOverhead = 12;

// Everything in a PNG but its pixels.
struct PngInfo {
  int width = 0;
  int height = 0;
  int depth = 0;  // Bits in a sample.
  PngColor color = PngColor::Gray;
  bool interlaced = false;
  int orientation = 1;
  uint64_t firstDataChunk = 0;

  // The content of these chunks, or nothing.
  std::vector<uint8_t> palette;         // PLTE
  std::vector<uint8_t> transparency;    // tRNS
  std::vector<uint8_t> packedIcc;       // iCCP
  std::vector<uint8_t> codePoints;      // cICP
  std::vector<uint8_t> srgb;            // sRGB
  std::vector<uint8_t> gamma;           // gAMA
  std::vector<uint8_t> chromaticities;  // cHRM

  // Damage that leaves some pixels to be read.
  std::optional<Error> damage;

  int channels() const { return channelCount(color); }
  // Bytes that `pixels` take in a row, without its filter byte.
  size_t rowSize(size_t pixels) const { return (pixels * channels() * depth + 7) / 8; }
};

// Walks the file's chunks, stepping over the pixel data. Throws if there is no picture to read.
PngInfo readPngInfo(Input& input);

// The profile in an iCCP chunk, or nothing if it is unsound.
std::vector<uint8_t> unpackPngIcc(ByteSpan chunk);

}  // namespace sd::codec
