// Draws antialiased lines one pixel wide, each over the last, as Skia does. Along its longer axis a
// line shares each pixel's worth of its length between the two nearest pixels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "kernels/polygon.h"

namespace sd::kernels {

class Hairlines {
 public:
  // `opacity` is each line's, from 0 to 1.
  Hairlines(int width, int height, float opacity);

  // In pixels, and no farther than this from the origin.
  static constexpr float kFarthest = 1 << 16;
  void add(float x0, float y0, float x1, float y1);

  void fill(CoverageRows& rows) const;

 private:
  // What strays outside lands in a margin.
  static constexpr int kMargin = 2;

  struct Axis {
    int size;
    ptrdiff_t stride;
  };
  void trace(Axis major, Axis minor, float u0, float v0, float u1, float v1);

  const Axis x_, y_;
  const float opacity_;
  // How much of each pixel still shows through, out of 65535.
  std::vector<uint16_t> clear_;
};

}  // namespace sd::kernels
