#include "kernels/codec/channels.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

static_assert(std::endian::native == std::endian::little);

// Of a value that has had a half added.
SD_LOOP uint16_t clamped(float value) {
  return static_cast<uint16_t>(std::clamp(static_cast<int32_t>(value), 0, 65535));
}

template <class Sample>
SD_LOOP void widenLoop(uint16_t* __restrict to, const Sample* nearer, const Sample* farther,
                       size_t count, bool halved) {
  const auto at = [&](size_t i) SD_INLINE { return 3 * nearer[i] + farther[i]; };
  if (!halved) {
    for (size_t i = 0; i < count; i++) to[i] = 4 * at(i);
    return;
  }
  const size_t last = (count - 1) / 2;
  to[0] = 4 * at(0);
  for (size_t i = 0; i < last; i++) {
    to[2 * i + 1] = 3 * at(i) + at(i + 1);
    to[2 * i + 2] = at(i) + 3 * at(i + 1);
  }
  if (count % 2 == 0) to[count - 1] = 4 * at(last);
}

template <class Sample>
SD_LOOP void yuvLoop(uint16_t* __restrict r, uint16_t* __restrict g, uint16_t* __restrict b,
                     const Sample* y, const uint16_t* u, const uint16_t* v, size_t count,
                     std::array<Weights, 3> matrix) {
  for (Weights& weights : matrix) weights[3] += 0.5f;
  for (size_t i = 0; i < count; i++) {
    const auto weigh = [&](const Weights& w) SD_INLINE {
      return clamped(y[i] * w[0] + u[i] * w[1] + (v[i] * w[2] + w[3]));
    };
    r[i] = weigh(matrix[0]);
    g[i] = weigh(matrix[1]);
    b[i] = weigh(matrix[2]);
  }
}

template <class Sample>
SD_LOOP void stretchLoop(uint16_t* __restrict to, const Sample* from, size_t count, float gain,
                         float offset) {
  for (size_t i = 0; i < count; i++) to[i] = clamped(from[i] * gain + (offset + 0.5f));
}

template <class Sample>
SD_LOOP void unpackLoop(uint16_t* __restrict to, const uint8_t* from, size_t count, size_t step) {
  const auto run = [&](size_t apart) SD_INLINE {
    for (size_t i = 0; i < count; i++) {
      Sample sample;
      std::memcpy(&sample, from + i * apart * sizeof sample, sizeof sample);
      to[i] = sizeof sample == 1 ? sample * 257 : sample;
    }
  };
  // The compiler vectorizes only a step that it knows.
  step == 1 ? run(1) : step == 2 ? run(2) : step == 3 ? run(3) : step == 4 ? run(4) : run(step);
}

SD_LOOP void unpremultiplyLoop(uint16_t* __restrict color, const uint16_t* alpha, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const float share = std::min(color[i], alpha[i]);
    color[i] = clamped(share * 65535 / std::max<int>(alpha[i], 1) + 0.5f);
  }
}

SD_LOOP void interleaveLoop(uint8_t* __restrict pixels, const uint16_t* r, const uint16_t* g,
                            const uint16_t* b, const uint16_t* a, size_t count, bool deep) {
  if (deep) {
    for (size_t i = 0; i < count; i++) {
      const uint16_t pixel[] = {__builtin_bswap16(r[i]), __builtin_bswap16(g[i]),
                                __builtin_bswap16(b[i]), __builtin_bswap16(a[i])};
      std::memcpy(pixels + 8 * i, pixel, sizeof pixel);
    }
    return;
  }
  // The high byte of this is the value over 257, rounded.
  const auto high = [](uint16_t value) SD_INLINE -> uint16_t { return value - (value >> 8) + 128; };
  for (size_t i = 0; i < count; i++) {
    const uint16_t first = high(r[i]) >> 8 | (high(g[i]) & 0xff00);
    const uint16_t second = high(b[i]) >> 8 | (high(a[i]) & 0xff00);
    std::memcpy(pixels + 4 * i, &first, 2);
    std::memcpy(pixels + 4 * i + 2, &second, 2);
  }
}

SD_LOOP void addLoop(uint32_t* __restrict sums, const uint8_t* samples, size_t count, bool deep) {
  for (size_t i = 0; !deep && i < count; i++) sums[i] += samples[i];
  for (size_t i = 0; deep && i < count; i++) {
    uint16_t sample;
    std::memcpy(&sample, samples + 2 * i, sizeof sample);
    sums[i] += __builtin_bswap16(sample);
  }
}

}  // namespace

template <class Sample>
void widenChroma(Channel to, const Sample* nearer, const Sample* farther, size_t count,
                 bool halved) {
  dispatch<widenLoop<Sample>>(to, nearer, farther, count, halved);
}

template <class Sample>
void yuvToRgb(std::array<Channel, 3> rgb, const Sample* y, const uint16_t* u, const uint16_t* v,
              size_t count, const std::array<Weights, 3>& matrix) {
  dispatch<yuvLoop<Sample>>(rgb[0], rgb[1], rgb[2], y, u, v, count, matrix);
}

template <class Sample>
void stretch(Channel to, const Sample* from, size_t count, float gain, float offset) {
  dispatch<stretchLoop<Sample>>(to, from, count, gain, offset);
}

#define FOR_SAMPLE(Sample)                                                                        \
  template void widenChroma(Channel, const Sample*, const Sample*, size_t, bool);                 \
  template void yuvToRgb(std::array<Channel, 3>, const Sample*, const uint16_t*, const uint16_t*, \
                         size_t, const std::array<Weights, 3>&);                                  \
  template void stretch(Channel, const Sample*, size_t, float, float);
FOR_SAMPLE(uint8_t)
FOR_SAMPLE(uint16_t)

void unpack(Channel to, const uint8_t* from, size_t count, size_t step, bool wide) {
  if (wide) return dispatch<unpackLoop<uint16_t>>(to, from, count, step);
  dispatch<unpackLoop<uint8_t>>(to, from, count, step);
}

void unpremultiply(Channel color, const uint16_t* alpha, size_t count) {
  dispatch<unpremultiplyLoop>(color, alpha, count);
}

void interleave(uint8_t* pixels, std::array<Channel, 4> channels, size_t count, bool deep) {
  dispatch<interleaveLoop>(pixels, channels[0], channels[1], channels[2], channels[3], count, deep);
}

void addSamples(uint32_t* sums, const uint8_t* samples, size_t count, bool deep) {
  dispatch<addLoop>(sums, samples, count, deep);
}

}  // namespace sd::kernels
