// Approximates a Gaussian blur of 8-bit coverage by three box filters, as Skia and SVG do.
#pragma once

#include <cstddef>
#include <cstdint>

namespace sd::kernels {

class Blur {
 public:
  // Skia blurs in another way below this range; above it, the sums would overflow.
  static constexpr float kLeastSigma = 2, kMostSigma = 100;

  explicit Blur(float sigma);

  // How far coverage spreads each way.
  int reach() const { return (2 * window_ + lastWindow_ - 3) / 2; }

  // Blurs unpadded rows in place, with nothing around them. Both sides are multiples of eight.
  void apply(uint8_t* coverage, size_t width, size_t height) const;

 private:
  int window_, lastWindow_;
};

}  // namespace sd::kernels
