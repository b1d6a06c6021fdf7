#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "kernels/dispatch.h"

namespace sd::kernels {

// From BT.601 in limited range, which is WebP's, to opaque RGBA.
SD_LOOP void storeYuvPixel(uint8_t* rgba, float luma, float blue, float red) {
  constexpr float kLumaScale = 255.0f / 219;
  const auto toByte = [](float value) SD_INLINE -> uint32_t {
    return std::clamp(static_cast<int>(value), 0, 255);
  };
  const float y = luma * kLumaScale + (0.5f - 16 * kLumaScale), u = blue - 128, v = red - 128;
  const uint32_t pixel = toByte(y + 1.596f * v) | toByte(y - 0.3918f * u - 0.813f * v) << 8 |
                         toByte(y + 2.0172f * u) << 16 | 0xff000000;
  std::memcpy(rgba, &pixel, sizeof pixel);
}

}  // namespace sd::kernels
