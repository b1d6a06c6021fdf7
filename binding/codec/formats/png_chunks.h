#pragma once

#include <string>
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

// A chunk's place, which may reach past the end of the file.
struct PngChunk {
  PngChunk(Input& input, uint64_t offset);

  uint64_t end() const { return offset + size + kPngChunkOverhead; }
  // Whether the walk through the chunks stops here.
  bool isLast() const { return type.size() < 4 || type == "IEND"; }

  // Nothing if the chunk is cut off, very large or has a wrong checksum.
  ByteSpan content(Input& input) const;

  uint64_t offset;
  uint32_t size;
  std::string type;  // Short where the file ends.
};

// Everything in a PNG but its pixels.
struct PngInfo {
  int width = 0;
  int height = 0;
  int depth = 0;  // Bits in a sample.
  PngColor color = PngColor::Gray;
  bool interlaced = false;
  int orientation = 1;
  bool endsInData = false;  // Nothing follows the still picture's chunks, which may be cut off.
  uint64_t firstDataChunk = 0;
  uint64_t firstFrameChunk = 0;  // The first fcTL, if there is one.

  // The content of these chunks, or nothing.
  std::vector<uint8_t> palette;         // PLTE
  std::vector<uint8_t> transparency;    // tRNS
  std::vector<uint8_t> packedIcc;       // iCCP
  std::vector<uint8_t> codePoints;      // cICP
  std::vector<uint8_t> srgb;            // sRGB
  std::vector<uint8_t> gamma;           // gAMA
  std::vector<uint8_t> chromaticities;  // cHRM
  std::vector<uint8_t> lightLevel;      // cLLI
  std::vector<uint8_t> display;         // mDCV
  std::vector<uint8_t> animation;       // acTL

  bool isGray() const { return color == PngColor::Gray || color == PngColor::GrayAlpha; }
  int channels() const { return channelCount(color); }
  // Bytes that `pixels` take in a row, without its filter byte.
  size_t rowSize(size_t pixels) const { return (pixels * channels() * depth + 7) / 8; }
};

// Walks the file's chunks, stepping over the pixel data. Throws if there is no picture to read.
PngInfo readPngInfo(Input& input);

// The profile in an iCCP chunk, or nothing if it is unsound.
std::vector<uint8_t> unpackPngIcc(ByteSpan chunk);

}  // namespace sd::codec
