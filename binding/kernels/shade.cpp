#include "kernels/shade.h"

#include <algorithm>
#include <cmath>

#include "kernels/bilinear.h"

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

// The earlier of the two texels around each coordinate, and the later one's share out of 256.
struct Taps {
  Ints8 index;
  Channels weight;
};

SD_LOOP Taps tapsAt(Floats8 coordinate, int size) {
  const Floats8 position = clamped(coordinate, 0, size - 1);
  const Ints8 index = __builtin_elementwise_min(truncated(position), Ints8{} + (size - 2));
  return {index, perPixel(Pixels8(truncated((position - toFloats(index)) * 256 + 0.5f)))};
}

// Finds the taps for a batch and then reads them, since each step alone would wait on the last.
SD_LOOP void imageLoop(uint32_t* to, size_t count, Walk walk, Texels image) {
  constexpr size_t kBatch = 16;
  const uint8_t* below = image.pixels + size_t{4} * image.rowPixels;
  Floats8 steps = kSteps;
  for (size_t left = (count + kLanes - 1) / kLanes; left > 0;) {
    const size_t batch = std::min(left, kBatch);
    uint32_t indices[kBatch][kLanes];
    Channels across[kBatch], down[kBatch];
    for (size_t i = 0; i < batch; ++i, steps += float{kLanes}) {
      const Taps x = tapsAt(steps * walk.stepX + (walk.x - 0.5f), image.width);
      const Taps y = tapsAt(steps * walk.stepY + (walk.y - 0.5f), image.height);
      store(indices[i], Pixels8(y.index * image.rowPixels + x.index));
      across[i] = x.weight;
      down[i] = y.weight;
    }
    for (size_t i = 0; i < batch; ++i, to += kLanes) {
      store(to, mix(mixNeighbours(image.pixels, indices[i], across[i]),
                    mixNeighbours(below, indices[i], across[i]), down[i]));
    }
    left -= batch;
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

void shadeImage(uint32_t* to, size_t count, Walk walk, const Texels& image) {
  dispatch<imageLoop>(to, count, walk, image);
}

}  // namespace sd::kernels
