#include "kernels/ramp.h"

#include <algorithm>
#include <cmath>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

using Stretch = Ramp::Stretch;

constexpr Floats8 kSteps = {0, 1, 2, 3, 4, 5, 6, 7};

SD_LOOP Floats8 clamped(Floats8 values, float low, float high) {
  values = values > low ? values : Floats8{} + low;
  return values < high ? values : Floats8{} + high;
}

SD_LOOP bool all(Ints8 flags) {
  using Words = uint64_t __attribute__((vector_size(32)));
  return __builtin_reduce_or(Words(~flags)) == 0;
}

SD_LOOP Ints8 holds(const Stretch& stretch, Floats8 position) {
  return (position >= stretch.start) & (position < stretch.end);
}

SD_LOOP Pixels8 colorsIn(const Stretch& stretch, Floats8 position) {
  const Floats8 along = position - stretch.start;
  Pixels8 pixels{};
  for (int c = 0; c < 4; ++c) {
    pixels |= Pixels8(truncated(along * stretch.slope[c] + stretch.base[c])) << 8 * c;
  }
  return pixels;
}

template <bool kRadial>
SD_LOOP void rampLoop(uint32_t* to, size_t count, Walk walk, float first, const Stretch* stretch) {
  Floats8 steps = kSteps;
  for (size_t i = 0; i < count; i += kLanes, steps += float{kLanes}) {
    Floats8 position = steps * walk.stepX + walk.x;
    if constexpr (kRadial) {
      const Floats8 y = steps * walk.stepY + walk.y;
      position = __builtin_elementwise_sqrt(position * position + y * y) + first;
    }
    position = clamped(position, -1, 1);
    // Neighbours nearly always lie in one stretch, the same as the last.
    if (all(holds(*stretch, position))) {
      store(to + i, colorsIn(*stretch, position));
      continue;
    }
    Pixels8 pixels{};
    Ints8 done{};
    for (size_t lane = 0; lane < kLanes; ++lane) {
      if (done[lane]) continue;
      while (position[lane] < stretch->start) --stretch;
      while (position[lane] >= stretch->end) ++stretch;
      const Ints8 inside = holds(*stretch, position);
      pixels |= colorsIn(*stretch, clamped(position, stretch->start, stretch->end)) & inside;
      done |= inside;
      if (all(done)) break;
    }
    store(to + i, pixels);
  }
}

}  // namespace

Ramp::Ramp(const std::vector<Color>& colors, const std::vector<float>& offsets) {
  // Anything narrower is a sharp edge.
  constexpr float kNarrowest = 1e-6f;
  float start = -1;
  auto add = [&](float end, const Color& from, const Color& to) {
    if (end - start < kNarrowest) return;
    Stretch& stretch = stretches_.emplace_back(Stretch{start, end, {}, {}});
    for (int c = 0; c < 4; ++c) {
      stretch.base[c] = from[c] * 255 + 0.5f;
      stretch.slope[c] = (to[c] - from[c]) * 255 / (end - start);
    }
    start = end;
  };
  for (size_t i = 0; i < colors.size(); ++i) add(offsets[i], colors[i ? i - 1 : 0], colors[i]);
  add(2, colors.back(), colors.back());
}

void Ramp::shadeLinear(uint32_t* to, size_t count, Walk walk) const {
  dispatch<rampLoop<false>>(to, count, walk, 0.f, stretches_.data());
}

void Ramp::shadeRadial(uint32_t* to, size_t count, Walk walk, float first) const {
  dispatch<rampLoop<true>>(to, count, walk, first, stretches_.data());
}

}  // namespace sd::kernels
