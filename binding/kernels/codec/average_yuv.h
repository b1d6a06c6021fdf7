#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace sd::kernels {

// Reduces YUV 4:2:0, with BT.601's matrix and limited range, to opaque RGBA by averaging squares.
// Those at the right and the bottom may be incomplete.
class YuvAverager {
 public:
  static constexpr int kLargestSide = 256;

  static int reduced(int size, int side) { return (size + side - 1) / side; }

  // The squares' side is even. `rgba` has room for the whole result, tightly packed.
  YuvAverager(int width, int height, int side, uint8_t* rgba);

  // Takes the next row of luma, and the rows of colour that belong to it.
  void push(const uint8_t* luma, const uint8_t* blue, const uint8_t* red);

 private:
  struct Plane {
    size_t side;
    std::vector<uint16_t> sums = {};  // Of each column.
    int rows = 0;
    std::vector<float> means = {};  // Of each square.

    void add(const uint8_t* row);
    void average();
  };

  const int height_;
  const int side_;
  uint8_t* rgba_;
  std::array<Plane, 3> planes_;
  int pushed_ = 0;
};

}  // namespace sd::kernels
