// The colours of a gradient along a row of pixels. Each function writes whole groups
// of eight, so its output needs that much room.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace sd::kernels {

// Where the middle of a row's first pixel lies in the source, and the step to the next one. None is
// larger than kFarthest.
struct Walk {
  static constexpr float kFarthest = 1e9f;
  float x, y, stepX, stepY;
};

// Colours with straight alpha, by a position that is 0 at one end and 1 at the other.
class Ramp {
 public:
  // The channels are from 0 to 1, in the order to be written.
  using Color = std::array<float, 4>;

  // From `start` up to `end`, the colour is `base + (position - start) * slope`, out of 255.
  struct Stretch {
    float start, end;
    Color base, slope;
  };

  // Offsets rise from 0 to 1, and there is at least one.
  Ramp(const std::vector<Color>& colors, const std::vector<float>& offsets);

  // The position is x.
  void shadeLinear(uint32_t* to, size_t count, Walk walk) const;

  // The position is `first`, plus the distance from the origin.
  void shadeRadial(uint32_t* to, size_t count, Walk walk, float first) const;

 private:
  std::vector<Stretch> stretches_;
};

}  // namespace sd::kernels
