#include "codec/writers/density.h"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "codec/byte_span.h"
#include "codec/formats/png_writer.h"
#include "codec/writers/fields.h"

namespace sd::codec {
namespace {

using namespace std::string_view_literals;

void insert(std::vector<uint8_t>& file, size_t at, const std::vector<uint8_t>& part) {
  file.insert(file.begin() + at, part.begin(), part.end());
}

}  // namespace

std::vector<uint8_t> densityExif(double density) {
  constexpr uint32_t kShort = 3, kRational = 5, kInch = 2, kValueAt = 8 + 2 + 3 * 12 + 4;
  Fields exif{Endian::Little};
  exif.text("II*\0"sv).number(4, 8).number(2, 3);
  exif.number(2, 0x11a).number(2, kRational).number(4, 1).number(4, kValueAt);
  exif.number(2, 0x11b).number(2, kRational).number(4, 1).number(4, kValueAt + 8);
  exif.number(2, 0x128).number(2, kShort).number(4, 1).number(4, kInch).number(4, 0);
  for (int axis = 0; axis < 2; axis++) exif.number(4, std::lround(density * 1000)).number(4, 1000);
  return exif.bytes;
}

void setPngDensity(std::vector<uint8_t>& file, double density) {
  constexpr size_t kAfterHeader = 8 + 13 + kPngChunkOverhead;
  const uint32_t perMetre = std::lround(density / 0.0254);
  Fields content{Endian::Big};
  content.number(4, perMetre).number(4, perMetre).number(1, 1);
  std::vector<uint8_t> chunk;
  appendPngChunk(chunk, "pHYs", content.bytes);
  insert(file, kAfterHeader, chunk);
}

void setJpegDensity(std::vector<uint8_t>& file, double density) {
  // libjpeg starts every grey or YCbCr file with a JFIF segment.
  constexpr size_t kUnitAt = 13;
  Fields fields{Endian::Big};
  fields.number(1, 1).number(2, std::lround(density)).number(2, std::lround(density));
  if (hasText(file, 6, "JFIF\0"sv)) std::ranges::copy(fields.bytes, file.begin() + kUnitAt);
}

void setWebpDensity(std::vector<uint8_t>& file, double density, int width, int height) {
  constexpr size_t kFirstChunk = 12, kContent = kFirstChunk + 8;
  constexpr uint8_t kHasAlpha = 0x10, kHasExif = 0x08;
  if (!hasText(file, kFirstChunk, "VP8X")) {
    // Only the extended form has metadata. A lossless picture's own header tells of its alpha.
    const bool hasAlpha = hasText(file, kFirstChunk, "VP8L") && byteAt(file, kContent + 4) & 0x10;
    Fields header{Endian::Little};
    header.text("VP8X").number(4, 10).number(4, hasAlpha ? kHasAlpha : 0);
    insert(file, kFirstChunk, header.number(3, width - 1).number(3, height - 1).bytes);
  }
  file[kContent] |= kHasExif;
  const std::vector<uint8_t> exif = densityExif(density);
  insert(file, file.size(), Fields{Endian::Little}.text("EXIF").number(4, exif.size()).bytes);
  insert(file, file.size(), exif);
  store32(&file[4], file.size() - 8, Endian::Little);
}

}  // namespace sd::codec
