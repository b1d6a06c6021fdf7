#include "kernels/blend.h"

#include <initializer_list>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

constexpr uint32_t kAlphaMask = 0xff000000;
constexpr size_t kPrefetchBytes = 1024;
constexpr size_t kVectorBytes = sizeof(Pixels8);

SD_LOOP Channels times(Channels value, Channels factor) { return (value * factor + 255) >> 8; }

template <bool kSwap>
SD_LOOP Pixels8 inDestinationOrder(Pixels8 pixels) {
  if constexpr (!kSwap) return pixels;
  const Pixels8 outer = pixels & 0x00ff00ff;
  return (pixels & 0xff00ff00) | outer << 16 | outer >> 16;
}

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP Pixels8 over(Pixels8 source, Pixels8 destination, uint16_t opacity) {
  source = inDestinationOrder<kSwap>(source);
  const Pixels8 colors = kAlpha == SourceAlpha::Premultiplied ? source : source | kAlphaMask;
  Channels even = evenChannels(colors), odd = oddChannels(colors);
  Channels alpha = perPixel((kAlpha == SourceAlpha::Ignored ? colors : source) >> 24);
  if constexpr (kAlpha == SourceAlpha::Straight) {
    even = times(even, alpha);
    odd = times(odd, alpha);
  }
  if (opacity != 255) {
    const Channels factor = Channels{} + opacity;
    even = times(even, factor);
    odd = times(odd, factor);
    alpha = times(alpha, factor);
  }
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

template <SourceAlpha kAlpha, bool kSwap>
SD_LOOP void blendLoop(uint8_t* to, const uint8_t* from, size_t count, uint16_t opacity) {
  // What follows a short row in memory is seldom drawn next.
  const size_t prefetch = 4 * count > kPrefetchBytes ? kPrefetchBytes : 0;
  // Four vectors a step, so that opaque stretches are copied without reading the destination.
  for (; count >= 4 * kLanes;
       count -= 4 * kLanes, from += 4 * kVectorBytes, to += 4 * kVectorBytes) {
    for (size_t ahead : {prefetch, prefetch + 64}) {
      __builtin_prefetch(from + ahead);
      __builtin_prefetch(to + ahead, 1);
    }
    Pixels8 block[4];
    for (int i = 0; i < 4; i++) block[i] = load(from + i * kVectorBytes);
    if (opacity == 255 &&
        (kAlpha == SourceAlpha::Ignored || isOpaque(block[0] & block[1] & block[2] & block[3]))) {
      for (int i = 0; i < 4; i++) {
        store(to + i * kVectorBytes, inDestinationOrder<kSwap>(block[i]) | kAlphaMask);
      }
      continue;
    }
    for (int i = 0; i < 4; i++) {
      uint8_t* at = to + i * kVectorBytes;
      store(at, over<kAlpha, kSwap>(block[i], load(at), opacity));
    }
  }
  for (; count >= kLanes; count -= kLanes, from += kVectorBytes, to += kVectorBytes) {
    store(to, over<kAlpha, kSwap>(load(from), load(to), opacity));
  }
  if (count == 0) return;
  Pixels8 source{}, destination{};
  std::memcpy(&source, from, count * 4);
  std::memcpy(&destination, to, count * 4);
  destination = over<kAlpha, kSwap>(source, destination, opacity);
  std::memcpy(to, &destination, count * 4);
}

template <SourceAlpha kAlpha>
void blendAs(uint8_t* to, const uint8_t* from, size_t count, Blend blend) {
  if (blend.swapRedAndBlue)
    return dispatch<blendLoop<kAlpha, true>>(to, from, count, blend.opacity);
  dispatch<blendLoop<kAlpha, false>>(to, from, count, blend.opacity);
}

}  // namespace

void blendRow(uint8_t* destination, const uint8_t* source, size_t count, Blend blend) {
  switch (blend.alpha) {
    case SourceAlpha::Ignored:
      return blendAs<SourceAlpha::Ignored>(destination, source, count, blend);
    case SourceAlpha::Premultiplied:
      return blendAs<SourceAlpha::Premultiplied>(destination, source, count, blend);
    case SourceAlpha::Straight:
      return blendAs<SourceAlpha::Straight>(destination, source, count, blend);
  }
}

}  // namespace sd::kernels
