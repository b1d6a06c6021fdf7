#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "include/core/SkPixmap.h"

namespace sd::codec {

// How an EXIF orientation turns stored pixels upright: mirror them, then maybe swap the axes.
struct Turn {
  explicit Turn(int orientation);
  bool mirrorsX;
  bool mirrorsY;
  bool swapsAxes;
};

// Takes a picture's 4-byte rows in stored order and puts them upright in a pixmap.
class UprightWriter {
 public:
  UprightWriter(const SkPixmap& upright, int orientation);

  // Where to write the next row, before calling push().
  uint8_t* row();
  void push();

 private:
  // Rows that become columns are gathered until they fill a cache line.
  static constexpr int kBand = 16;

  uint32_t* uprightRow(int y) const { return upright_.writable_addr32(0, y); }
  int placeOf(int y) const { return turn_.mirrorsY ? height_ - 1 - y : y; }
  void writeBand();

  const SkPixmap upright_;
  const Turn turn_;
  const int width_;  // As stored.
  const int height_;
  int pushed_ = 0;
  std::vector<uint32_t> band_;
};

}  // namespace sd::codec
