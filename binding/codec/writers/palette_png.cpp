#include "codec/writers/palette_png.h"

#include <algorithm>

#include "codec/writers/fields.h"

namespace sd::codec {
namespace {

constexpr int kUsualLevel = 7;

int depthFor(size_t colors) { return colors <= 2 ? 1 : colors <= 4 ? 2 : colors <= 16 ? 4 : 8; }

// Unfiltered, since a difference between two places in a palette means nothing.
std::vector<uint8_t> rowsOf(Indexed& picture, int depth) {
  const size_t width = picture.width, stride = 1 + (width * depth + 7) / 8;
  std::vector<uint8_t> rows(stride * picture.height);
  for (int y = 0; y < picture.height; y++) {
    const uint8_t* from = picture.row(y);
    uint8_t* to = &rows[y * stride + 1];
    if (depth == 8) {
      std::copy_n(from, width, to);
      continue;
    }
    for (size_t x = 0, bit = 0; x < width; x++, bit += depth) {
      to[bit / 8] |= from[x] << (8 - depth - bit % 8);
    }
  }
  return rows;
}

}  // namespace

std::vector<uint8_t> writePalettePng(Indexed picture, PngPicture header, std::optional<int> level,
                                     std::optional<int> background) {
  const int depth = depthFor(picture.palette.size());
  header.color = PngColor::Palette;
  std::vector<uint8_t> file = startPng(header, depth);

  Fields colors{Endian::Little};
  std::vector<uint8_t> alphas;
  for (const uint32_t color : picture.palette) {
    colors.number(3, color);
    alphas.push_back(color >> 24);
  }
  while (!alphas.empty() && alphas.back() == 255) alphas.pop_back();
  appendPngChunk(file, "PLTE", colors.bytes);
  if (!alphas.empty()) appendPngChunk(file, "tRNS", alphas);
  if (background && *background < std::ssize(picture.palette)) {
    appendPngChunk(file, "bKGD", Fields{Endian::Big}.number(1, *background).bytes);
  }
  finishPng(file, packZlib(rowsOf(picture, depth), level.value_or(kUsualLevel)));
  return file;
}

}  // namespace sd::codec
