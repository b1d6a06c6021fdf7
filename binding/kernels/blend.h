#pragma once

#include <cstddef>
#include <cstdint>

namespace sd::kernels {

enum class SourceAlpha { Ignored, Premultiplied, Straight };

struct Blend {
  SourceAlpha alpha;
  bool swapRedAndBlue;
  uint8_t opacity;
};

// Draws `count` four-byte pixels over premultiplied ones, rounding as Skia's 8-bit pipeline does.
// Alpha is the last byte. The rows need no alignment and must not overlap.
void blendRow(uint8_t* destination, const uint8_t* source, size_t count, Blend blend);

}  // namespace sd::kernels
