#include "kernels/pipeline/read.h"

#include <cmath>
#include <utility>

#include "kernels/lanes.h"
#include "kernels/rows.h"

namespace sd::kernels {
namespace {

constexpr uint32_t kOpaque = 0xff000000;

// Fetches ahead of a stage that reads part of each row, in either direction.
class Lookahead {
 public:
  void moveTo(int y) { direction_ = y < std::exchange(lastRow_, y) ? -1 : 1; }

  const uint8_t* read(const Block& plane, size_t offset, int y, size_t bytes) const {
    constexpr int kRows = 8;
    const uint8_t* start = plane.pixels + y * plane.rowBytes + offset;
    const uintptr_t ahead = uintptr_t(start) + direction_ * kRows * plane.rowBytes;
    prefetchShortRow<false>(reinterpret_cast<const void*>(ahead), bytes);
    // Going up, the next row does not follow this one in memory.
    if (direction_ < 0)
      prefetchShortRow<false>(reinterpret_cast<const void*>(uintptr_t(start) - plane.rowBytes),
                              1024);
    return start;
  }

 private:
  int lastRow_ = 0, direction_ = 1;
};

SD_LOOP void grayLoop(uint32_t* __restrict to, const uint8_t* __restrict from, size_t count) {
  for (size_t i = 0; i < count; ++i) to[i] = from[i] * 0x010101u | kOpaque;
}

SD_LOOP void rgb565Loop(uint32_t* __restrict to, const uint8_t* __restrict from, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    uint16_t word;
    std::memcpy(&word, from + 2 * i, sizeof word);
    const uint32_t outer = word >> 11 | (word & 31) << 16, green = word >> 5 & 63;
    to[i] = outer << 3 | (outer >> 2 & 0x070007) | (green << 2 | green >> 4) << 8 | kOpaque;
  }
}

class PackedReader final : public Rows {
 public:
  explicit PackedReader(const FrameBytes& frame)
      : packing_(frame.packing), plane_(frame.planes[0]) {}

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    ahead_.moveTo(y);
    auto read = [&](size_t size) { return ahead_.read(plane_, size * x, y, size * count); };
    if (packing_ == Packing::FourBytes) return read(4);
    if (packing_ == Packing::Rgb888) {
      addAlpha(reinterpret_cast<uint8_t*>(spare), read(3), count);
    } else if (packing_ == Packing::Rgb565) {
      dispatch<rgb565Loop>(spare, read(2), count);
    } else {
      dispatch<grayLoop>(spare, read(1), count);
    }
    return asBytes(spare);
  }

  std::optional<Block> view() const override {
    return packing_ == Packing::FourBytes ? std::optional(plane_) : std::nullopt;
  }

 private:
  const Packing packing_;
  const Block plane_;
  Lookahead ahead_;
};

using Shorts = int16_t __attribute__((vector_size(32)));

// Colours are worked out in 32nds of a level, from samples that are centred on zero and fill the
// high byte. So a factor of 1 is 32 * 256.
struct YuvFactors {
  int16_t of[3][4];
};

SD_LOOP Shorts centred(Channels highBytes) { return Shorts(highBytes ^ 0x8000); }

SD_LOOP Shorts times(Shorts samples, int16_t factor) {
  using Wide = int32_t __attribute__((vector_size(64)));
  const Wide product = __builtin_convertvector(samples, Wide) * int32_t{factor};
  return __builtin_convertvector(product >> 16, Shorts);
}

SD_LOOP Channels toLevel(Shorts value) {
  const Shorts level = __builtin_elementwise_max(value >> 5, Shorts{});
  return Channels(__builtin_elementwise_min(level, Shorts{} + 255));
}

// The lanes of `a` and `b` in turn, from the lower or the upper half of each 16 bytes.
template <int k>
SD_LOOP Pixels8 zipChannels(Channels a, Channels b) {
  return Pixels8(__builtin_shufflevector(a, b, k, k + 16, k + 1, k + 17, k + 2, k + 18, k + 3,
                                         k + 19, k + 8, k + 24, k + 9, k + 25, k + 10, k + 26,
                                         k + 11, k + 27));
}

// Sixteen pixels from the even and the odd ones; the second eight go sixteen pixels on.
SD_LOOP void storeInTurn(uint32_t* to, Pixels8 even, Pixels8 odd) {
  store(to, __builtin_shufflevector(even, odd, 0, 8, 1, 9, 2, 10, 3, 11));
  store(to + 16, __builtin_shufflevector(even, odd, 4, 12, 5, 13, 6, 14, 7, 15));
}

// 32 pixels. With kPairs, `u` has both chroma samples and `v` is unused.
template <bool kPairs>
SD_LOOP void yuvStep(uint32_t* to, const uint8_t* y, const uint8_t* u, const uint8_t* v,
                     const YuvFactors& factors) {
  auto widen = [](const uint8_t* from) {
    uint8_t __attribute__((vector_size(16))) bytes;
    std::memcpy(&bytes, from, sizeof bytes);
    return bytes;
  };
  const Shorts us =
      centred((kPairs ? Channels(load(u)) : __builtin_convertvector(widen(u), Channels)) << 8);
  const Shorts vs = centred(kPairs ? Channels(load(u)) & 0xff00
                                   : __builtin_convertvector(widen(v), Channels) << 8);
  const Shorts ys[] = {centred(Channels(load(y)) << 8), centred(Channels(load(y)) & 0xff00)};
  Channels levels[2][3];
  for (int c = 0; c < 3; ++c) {
    const int16_t* of = factors.of[c];
    const Shorts chroma = times(us, of[1]) + times(vs, of[2]) + of[3];
    for (int odd = 0; odd < 2; ++odd) levels[odd][c] = toLevel(times(ys[odd], of[0]) + chroma);
  }
  Pixels8 lower[2], upper[2];
  for (int odd = 0; odd < 2; ++odd) {
    const Channels redGreen = levels[odd][0] | levels[odd][1] << 8;
    lower[odd] = zipChannels<0>(redGreen, levels[odd][2] | 0xff00);
    upper[odd] = zipChannels<4>(redGreen, levels[odd][2] | 0xff00);
  }
  storeInTurn(to, lower[0], lower[1]);
  storeInTurn(to + 8, upper[0], upper[1]);
}

// Starts at an even pixel.
template <bool kPairs>
SD_LOOP void yuvLoop(uint32_t* to, const uint8_t* y, const uint8_t* u, const uint8_t* v,
                     size_t count, YuvFactors factors) {
  constexpr size_t kStep = 32, kChromaBytes = kPairs ? 2 : 1;
  size_t i = 0;
  for (; i + kStep <= count; i += kStep) {
    yuvStep<kPairs>(to + i, y + i, u + i / 2 * kChromaBytes, v + i / 2, factors);
  }
  if (i == count) return;
  // A last whole step that overlaps the one before is quicker than a copy.
  if (count % 2 == 0 && count > kStep) {
    i = count - kStep;
    return yuvStep<kPairs>(to + i, y + i, u + i / 2 * kChromaBytes, v + i / 2, factors);
  }
  uint8_t rest[3][kStep] = {};
  const size_t samples = (count - i + 1) / 2;
  std::memcpy(rest[0], y + i, count - i);
  std::memcpy(rest[1], u + i / 2 * kChromaBytes, samples * kChromaBytes);
  if (!kPairs) std::memcpy(rest[2], v + i / 2, samples);
  yuvStep<kPairs>(to + i, rest[0], rest[1], rest[2], factors);
}

class YuvReader final : public Rows {
 public:
  explicit YuvReader(const FrameBytes& frame)
      : hasPairs_(frame.packing == Packing::Nv12), planes_(frame.planes) {
    for (int c = 0; c < 3; ++c) {
      const auto& [y, u, v, added] = frame.fromYuv[c];
      for (int i = 0; i < 3; ++i) factors_.of[c][i] = std::lround(frame.fromYuv[c][i] * 32 * 256);
      // Half a level rounds, and each of the three products loses half a 32nd on average.
      factors_.of[c][3] = std::lround(((y + u + v) * 128 + added * 255 + 0.5f) * 32 + 1);
    }
  }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const int skipped = x % 2, first = x - skipped;
    ahead_.moveTo(y);
    const uint8_t* luma = ahead_.read(planes_[0], first, y, count);
    if (hasPairs_) {
      const uint8_t* pairs = ahead_.read(planes_[1], first, y / 2, count);
      dispatch<yuvLoop<true>>(spare, luma, pairs, pairs, count + skipped, factors_);
    } else {
      auto chroma = [&](int i) { return ahead_.read(planes_[i], first / 2, y / 2, count / 2); };
      dispatch<yuvLoop<false>>(spare, luma, chroma(1), chroma(2), count + skipped, factors_);
    }
    if (skipped) std::memmove(spare, spare + 1, size_t{4} * count);
    return asBytes(spare);
  }

 private:
  const bool hasPairs_;
  const std::array<Block, 3> planes_;
  YuvFactors factors_;
  Lookahead ahead_;
};

class Premultiplier final : public Rows {
 public:
  explicit Premultiplier(RowsPtr source) : source_(std::move(source)) {}

  void begin(const Box& box) override { source_->begin(box); }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const uint8_t* pixels = source_->row(x, y, count, spare);
    if (isOpaque(pixels, count)) return pixels;
    std::memmove(spare, pixels, size_t{4} * count);
    premultiply(reinterpret_cast<uint8_t*>(spare), count);
    return asBytes(spare);
  }

 private:
  const RowsPtr source_;
};

}  // namespace

RowsPtr readFrame(const FrameBytes& frame) {
  if (frame.packing == Packing::I420 || frame.packing == Packing::Nv12) {
    return std::make_unique<YuvReader>(frame);
  }
  return std::make_unique<PackedReader>(frame);
}

RowsPtr premultiplied(RowsPtr source) { return std::make_unique<Premultiplier>(std::move(source)); }

}  // namespace sd::kernels
