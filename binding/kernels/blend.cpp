#include "kernels/blend.h"

#include <initializer_list>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

constexpr uint32_t kAlphaMask = 0xff000000;
constexpr size_t kPrefetchBytes = 1024;
constexpr size_t kVectorBytes = sizeof(Pixels8);

// Skia divides by 255 exactly with NEON, and elsewhere takes a short cut.
SD_LOOP Channels times(Channels value, Channels factor) {
#if defined(__aarch64__)
  return scaled(value, factor);
#else
  return (value * factor + 255) >> 8;
#endif
}

template <bool kSwap>
SD_LOOP Pixels8 inDestinationOrder(Pixels8 pixels) {
  if constexpr (!kSwap) return pixels;
  const Pixels8 outer = pixels & 0x00ff00ff;
  return (pixels & 0xff00ff00) | outer << 16 | outer >> 16;
}

// Premultiplied colours, in the destination's order.
struct Colors {
  Channels even, odd, alpha;

  SD_LOOP Pixels8 pixels() const { return join(even, odd); }
};

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP Colors own(Pixels8 source, uint16_t opacity) {
  source = inDestinationOrder<kSwap>(source);
  const Pixels8 colors = kAlpha == SourceAlpha::Premultiplied ? source : source | kAlphaMask;
  Channels even = evenChannels(colors), odd = oddChannels(colors);
  const Channels alpha = perPixel((kAlpha == SourceAlpha::Ignored ? colors : source) >> 24);
  if constexpr (kAlpha == SourceAlpha::Straight) {
    even = times(even, alpha);
    odd = times(odd, alpha);
  }
  if (opacity == 255) return {even, odd, alpha};
  const Channels factor = Channels{} + opacity;
  return {times(even, factor), times(odd, factor), times(alpha, factor)};
}

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP Pixels8 over(Pixels8 source, Pixels8 destination, uint16_t opacity) {
  auto [even, odd, alpha] = own<kAlpha, kSwap>(source, opacity);
  even += times(evenChannels(destination), 255 - alpha);
  odd += times(oddChannels(destination), 255 - alpha);
  if constexpr (kAlpha == SourceAlpha::Premultiplied) {
    // Bytes that are not really premultiplied would carry into the next channel.
    even = __builtin_elementwise_min(even, Channels{} + 255);
    odd = __builtin_elementwise_min(odd, Channels{} + 255);
  }
  return join(even, odd);
}

SD_LOOP bool isOpaque(Pixels8 pixels) {
  using Words = uint64_t __attribute__((vector_size(32)));
  return __builtin_reduce_or(Words(~pixels & kAlphaMask)) == 0;
}

template <size_t kBytes>
SD_LOOP bool isFull(const uint8_t* coverage) {
  uint64_t words[kBytes / 8], common = UINT64_MAX;
  std::memcpy(words, coverage, sizeof words);
  for (const uint64_t word : words) common &= word;
  return common == UINT64_MAX;
}

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP Pixels8 blended(Pixels8 source, Pixels8 under, Blend blend, const uint8_t* coverage) {
  const Pixels8 kept = Pixels8{} - uint32_t{!blend.replaces};
  const Pixels8 result = over<kAlpha, kSwap>(source, under & kept, blend.opacity);
  if (!coverage || isFull<kLanes>(coverage)) return result;
  const Pixels8 amount = loadBytes(coverage);
  return mix(under, result, perPixel(amount + (amount >> 7)));
}

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP void blendLoop(uint8_t* to, const uint8_t* from, size_t count, Blend blend,
                       const uint8_t* coverage) {
  // What follows a short row in memory is seldom drawn next.
  const size_t prefetch = 4 * count > kPrefetchBytes ? kPrefetchBytes : 0;
  auto coverageAt = [&](size_t i) { return coverage ? coverage + i : nullptr; };
  // Four vectors a step, so that opaque stretches are copied without reading the destination.
  size_t done = 0;
  for (; done + 4 * kLanes <= count;
       done += 4 * kLanes, from += 4 * kVectorBytes, to += 4 * kVectorBytes) {
    for (size_t ahead : {prefetch, prefetch + 64}) {
      __builtin_prefetch(from + ahead);
      __builtin_prefetch(to + ahead, 1);
    }
    Pixels8 block[4];
    for (int i = 0; i < 4; i++) block[i] = load(from + i * kVectorBytes);
    const bool isWhole = !coverage || isFull<4 * kLanes>(coverage + done);
    if (isWhole && blend.opacity == 255 &&
        (kAlpha == SourceAlpha::Ignored || isOpaque(block[0] & block[1] & block[2] & block[3]))) {
      for (int i = 0; i < 4; i++) {
        store(to + i * kVectorBytes, inDestinationOrder<kSwap>(block[i]) | kAlphaMask);
      }
    } else if (isWhole && blend.replaces) {
      for (int i = 0; i < 4; i++) {
        store(to + i * kVectorBytes, own<kAlpha, kSwap>(block[i], blend.opacity).pixels());
      }
    } else {
      for (int i = 0; i < 4; i++) {
        uint8_t* at = to + i * kVectorBytes;
        const uint8_t* part = isWhole ? nullptr : coverage + done + i * kLanes;
        store(at, blended<kAlpha, kSwap>(block[i], load(at), blend, part));
      }
    }
  }
  forEachVector(count - done, [&](size_t i, Load load) SD_INLINE {
    const Pixels8 result =
        blended<kAlpha, kSwap>(load(from + 4 * i), load(to + 4 * i), blend, coverageAt(done + i));
    std::memcpy(to + 4 * i, &result, 4 * load.count);
  });
}

template <SourceAlpha kAlpha>
void blendAs(uint8_t* to, const uint8_t* from, size_t count, Blend blend, const uint8_t* coverage) {
  if (blend.swapRedAndBlue) {
    return dispatch<blendLoop<kAlpha, true>>(to, from, count, blend, coverage);
  }
  dispatch<blendLoop<kAlpha, false>>(to, from, count, blend, coverage);
}

}  // namespace

void blendRow(uint8_t* destination, const uint8_t* source, size_t count, Blend blend,
              const uint8_t* coverage) {
  switch (blend.alpha) {
    case SourceAlpha::Ignored:
      return blendAs<SourceAlpha::Ignored>(destination, source, count, blend, coverage);
    case SourceAlpha::Premultiplied:
      return blendAs<SourceAlpha::Premultiplied>(destination, source, count, blend, coverage);
    case SourceAlpha::Straight:
      return blendAs<SourceAlpha::Straight>(destination, source, count, blend, coverage);
  }
}

}  // namespace sd::kernels
