#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace sd::kernels {

// Tightly packed YUV 4:2:0, with BT.601's matrix and limited range.
struct Yuv420 {
  const uint8_t* luma;
  const uint8_t* blue;
  const uint8_t* red;
  int width;
  int height;
};

// Gives such a picture as opaque RGBA at the size of its colour planes, half of its own. The
// filter is meant to be followed by another that reduces by at least kLeastLeftOver.
class YuvHalver {
 public:
  static constexpr double kLeastLeftOver = 1.5;

  static int half(int side) { return (side + 1) / 2; }

  explicit YuvHalver(const Yuv420& picture);

  void read(int y, uint8_t* rgba);

 private:
  Yuv420 picture_;
  std::vector<int16_t> sums_;  // A row of luma, filtered downwards, with its ends repeated.
};

}  // namespace sd::kernels
