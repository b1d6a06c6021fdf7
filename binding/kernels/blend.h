#pragma once

#include <cstddef>
#include <cstdint>

namespace sd::kernels {

enum class SourceAlpha { Ignored, Premultiplied, Straight };

struct Blend {
  SourceAlpha alpha;
  bool swapRedAndBlue;
  uint8_t opacity;
  // Whether the source takes the place of what is there, instead of lying over it.
  bool replaces = false;
};

// Draws `count` four-byte pixels over premultiplied ones, rounding as Skia's 8-bit pipeline does.
// Alpha is the last byte. The rows need no alignment and must not overlap. `coverage`, if given,
// has the share of each pixel that changes, and eight more bytes that may be read.
void blendRow(uint8_t* destination, const uint8_t* source, size_t count, Blend blend,
              const uint8_t* coverage = nullptr);

}  // namespace sd::kernels
