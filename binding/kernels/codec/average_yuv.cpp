#include "kernels/codec/average_yuv.h"

#include <algorithm>

#include "kernels/codec/yuv_pixel.h"

namespace sd::kernels {
namespace {

SD_LOOP void addRow(uint16_t* __restrict sums, const uint8_t* __restrict row, size_t count) {
  for (size_t x = 0; x < count; x++) sums[x] += row[x];
}

// A place in every square at a time, which keeps the inner loop long.
SD_LOOP void addAcross(float* __restrict means, const uint16_t* sums, size_t side, size_t count,
                       float scale) {
  std::fill_n(means, count, 0.0f);
  for (size_t i = 0; i < side; i++) {
    for (size_t x = 0; x < count; x++) means[x] += sums[x * side + i] * scale;
  }
}

SD_LOOP void toRgba(uint8_t* __restrict rgba, const float* luma, const float* blue,
                    const float* red, size_t count) {
  for (size_t x = 0; x < count; x++) storeYuvPixel(rgba + 4 * x, luma[x], blue[x], red[x]);
}

}  // namespace

YuvAverager::YuvAverager(int width, int height, int side, uint8_t* rgba)
    : height_(height), side_(side), rgba_(rgba) {
  for (Plane& plane : planes_) {
    const int step = &plane == planes_.data() ? 1 : 2;
    plane.side = side / step;
    plane.sums.resize(reduced(width, step));
    plane.means.resize(reduced(width, side));
  }
}

void YuvAverager::Plane::add(const uint8_t* row) {
  dispatch<addRow>(sums.data(), row, sums.size());
  rows++;
}

void YuvAverager::Plane::average() {
  const size_t last = means.size() - 1, rest = sums.size() - last * side;
  dispatch<addAcross>(means.data(), sums.data(), side, last, 1.0f / (side * rows));
  addAcross(&means[last], &sums[last * side], rest, 1, 1.0f / (rest * rows));
  std::ranges::fill(sums, 0);
  rows = 0;
}

void YuvAverager::push(const uint8_t* luma, const uint8_t* blue, const uint8_t* red) {
  auto& [y, u, v] = planes_;
  y.add(luma);
  if (pushed_++ % 2 == 0) {
    u.add(blue);
    v.add(red);
  }
  if (y.rows < side_ && pushed_ < height_) return;
  for (Plane& plane : planes_) plane.average();
  dispatch<toRgba>(rgba_, y.means.data(), u.means.data(), v.means.data(), y.means.size());
  rgba_ += 4 * y.means.size();
}

}  // namespace sd::kernels
