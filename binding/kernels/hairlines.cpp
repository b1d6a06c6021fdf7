#include "kernels/hairlines.h"

#include <algorithm>
#include <cmath>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

// Rows are converted this many pixels at a time, so their buffers have room for that many more.
constexpr int kSlack = 16;

SD_LOOP void toCoverage(uint8_t* __restrict coverage, const uint16_t* clear, int count) {
  for (int x = 0; x < count; x += kSlack) {
    for (int i = 0; i < kSlack; ++i) coverage[x + i] = 255 - (clear[x + i] >> 8);
  }
}

}  // namespace

Hairlines::Hairlines(int width, int height, float opacity)
    : x_{width, 1},
      y_{height, width + 2 * kMargin},
      opacity_(opacity * 65535),
      clear_(y_.stride * (height + 2 * kMargin) + kSlack, 65535) {}

void Hairlines::add(float x0, float y0, float x1, float y1) {
  if (std::abs(x1 - x0) > std::abs(y1 - y0)) return trace(x_, y_, x0, y0, x1, y1);
  trace(y_, x_, y0, x0, y1, x1);
}

void Hairlines::trace(Axis major, Axis minor, float u0, float v0, float u1, float v1) {
  const float from = std::max(std::min(u0, u1), 0.f);
  const float to = std::min<float>(std::max(u0, u1), major.size);
  if (!(from < to)) return;
  const float slope = (v1 - v0) / (u1 - u0);
  const float first = v0 + (0.5f - u0) * slope + (kMargin - 0.5f), last = minor.size + kMargin;
  uint16_t* line = clear_.data() + (int(from) + kMargin) * major.stride;
  for (float u = int(from); u < to; ++u, line += major.stride) {
    const float amount = (std::min(u + 1, to) - std::max(u, from)) * opacity_;
    const float v = std::clamp(first + u * slope, 0.f, last);
    const uint32_t later = int(amount * (v - int(v))), earlier = int(amount) - later;
    uint16_t* pixel = line + int(v) * minor.stride;
    pixel[0] -= pixel[0] * earlier >> 16;
    pixel[minor.stride] -= pixel[minor.stride] * later >> 16;
  }
}

void Hairlines::fill(CoverageRows& rows) const {
  std::vector<uint8_t> coverage(x_.size + kSlack);
  const Stretch all{0, x_.size};
  for (int y = 0; y < y_.size; ++y) {
    dispatch<toCoverage>(coverage.data(), &clear_[(y + kMargin) * y_.stride + kMargin], x_.size);
    rows.take(y, coverage.data(), {&all, 1});
  }
}

}  // namespace sd::kernels
