#include "kernels/codec/halve_yuv.h"

#include <algorithm>
#include <array>

#include "kernels/codec/yuv_pixel.h"

namespace sd::kernels {
namespace {

constexpr int kTaps = 6;
constexpr int kMargin = kTaps / 2 - 1;

// Sixteen times the value midway between two samples. Unlike their average, it keeps the detail
// that the next filter will keep, and removes what would alias into that.
SD_LOOP int halve(auto sample) {
  return 8 * (sample(2) + sample(3)) + (sample(1) + sample(4)) - (sample(0) + sample(5));
}

SD_LOOP void halveDown(int16_t* __restrict sums, std::array<const uint8_t*, kTaps> rows,
                       size_t count) {
  for (size_t x = 0; x < count; x++) {
    sums[x] = static_cast<int16_t>(halve([&](int tap) { return rows[tap][x]; }));
  }
}

SD_LOOP void halveAcross(uint8_t* __restrict rgba, const int16_t* sums, const uint8_t* blue,
                         const uint8_t* red, size_t count) {
  for (size_t x = 0; x < count; x++) {
    const int luma = halve([&](int tap) { return sums[2 * x + tap]; });
    storeYuvPixel(rgba + 4 * x, luma / 256.0f, blue[x], red[x]);
  }
}

}  // namespace

YuvHalver::YuvHalver(const Yuv420& picture) : picture_(picture), sums_(picture.width + kTaps) {}

void YuvHalver::read(int y, uint8_t* rgba) {
  const size_t width = picture_.width, halfWidth = half(picture_.width);
  std::array<const uint8_t*, kTaps> rows;
  for (int tap = 0; tap < kTaps; tap++) {
    rows[tap] = picture_.luma + std::clamp(2 * y + tap - kMargin, 0, picture_.height - 1) * width;
  }
  dispatch<halveDown>(&sums_[kMargin], rows, width);
  std::fill_n(sums_.begin(), kMargin, sums_[kMargin]);
  std::fill(sums_.begin() + kMargin + width, sums_.end(), sums_[kMargin + width - 1]);
  dispatch<halveAcross>(rgba, sums_.data(), picture_.blue + y * halfWidth,
                        picture_.red + y * halfWidth, halfWidth);
}

}  // namespace sd::kernels
