#include "kernels/rows.h"

#include <cstring>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

using Bytes16 = uint8_t __attribute__((vector_size(16)));

// Loads and stores 16 bytes to move 12, so it needs this many pixels left.
constexpr size_t kShuffleReach = 6;

SD_LOOP uint32_t loadPixel(const uint8_t* pixels, size_t i) {
  uint32_t pixel;
  std::memcpy(&pixel, pixels + i * 4, 4);
  return pixel;
}

SD_LOOP bool isOpaqueLoop(const uint8_t* pixels, size_t count) {
  uint32_t common = ~0u;
  for (size_t i = 0; i < count; i++) common &= loadPixel(pixels, i);
  return common >> 24 == 255;
}

SD_LOOP void premultiplyLoop(uint8_t* pixels, size_t count) {
  constexpr uint32_t kEven = 0x00ff00ff;
  for (size_t i = 0; i < count; i++) {
    const uint32_t pixel = loadPixel(pixels, i);
    const uint32_t alpha = pixel >> 24;
    // Two channels a word, each divided by 255 with rounding. Alpha multiplies 255, so it stays.
    uint32_t even = (pixel & kEven) * alpha + 0x00800080;
    uint32_t odd = ((pixel >> 8 & 0xff) | 0x00ff0000) * alpha + 0x00800080;
    even = (even + (even >> 8 & kEven)) >> 8 & kEven;
    odd = (odd + (odd >> 8 & kEven)) & ~kEven;
    const uint32_t result = even | odd;
    std::memcpy(pixels + i * 4, &result, 4);
  }
}

SD_LOOP void addAlphaLoop(uint8_t* __restrict rgba, const uint8_t* __restrict rgb, size_t count) {
  constexpr Bytes16 kAlpha = {0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255};
  for (; count >= kShuffleReach; count -= 4, rgb += 12, rgba += 16) {
    Bytes16 v;
    std::memcpy(&v, rgb, 16);
    v = __builtin_shufflevector(v, v, 0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 8, 9, 10, 11, 11) | kAlpha;
    std::memcpy(rgba, &v, 16);
  }
  for (; count > 0; count--, rgb += 3, rgba += 4) {
    std::memcpy(rgba, rgb, 3);
    rgba[3] = 255;
  }
}

template <int r, int b>
SD_LOOP void dropAlphaLoop(uint8_t* __restrict rgb, const uint8_t* __restrict rgba, size_t count) {
  for (; count >= kShuffleReach; count -= 4, rgb += 12, rgba += 16) {
    Bytes16 v;
    std::memcpy(&v, rgba, 16);
    v = __builtin_shufflevector(v, v, r, 1, b, 4 + r, 5, 4 + b, 8 + r, 9, 8 + b, 12 + r, 13, 12 + b,
                                0, 0, 0, 0);
    std::memcpy(rgb, &v, 16);
  }
  for (; count > 0; count--, rgb += 3, rgba += 4) {
    rgb[0] = rgba[r];
    rgb[1] = rgba[1];
    rgb[2] = rgba[b];
  }
}

}  // namespace

bool isOpaque(const uint8_t* pixels, size_t count) { return dispatch<isOpaqueLoop>(pixels, count); }

void premultiply(uint8_t* pixels, size_t count) { dispatch<premultiplyLoop>(pixels, count); }

void blendOver(uint8_t* pixels, size_t count, const uint8_t background[4]) {
  if (background[3] == 0 || isOpaque(pixels, count)) return;
  for (; count > 0; count--, pixels += 4) {
    const float front = pixels[3];
    const float behind = background[3] * (255 - front) / 255;
    const float share = front / (front + behind);
    for (int c = 0; c < 3; c++) {
      pixels[c] = static_cast<uint8_t>(background[c] + (pixels[c] - background[c]) * share + 0.5f);
    }
    pixels[3] = static_cast<uint8_t>(front + behind + 0.5f);
  }
}

void addAlpha(uint8_t* rgba, const uint8_t* rgb, size_t count) {
  dispatch<addAlphaLoop>(rgba, rgb, count);
}

void dropAlpha(uint8_t* rgb, const uint8_t* rgba, size_t count, bool swapRedAndBlue) {
  if (swapRedAndBlue) return dispatch<dropAlphaLoop<2, 0>>(rgb, rgba, count);
  dispatch<dropAlphaLoop<0, 2>>(rgb, rgba, count);
}

}  // namespace sd::kernels
