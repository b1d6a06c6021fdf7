#include "kernels/codec/blend_frame.h"

#include <cstring>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

// Copies the opaque pixels, and returns whether any is translucent.
SD_LOOP bool copyOpaque(uint8_t* __restrict canvas, const uint8_t* __restrict frame, size_t count) {
  uint32_t translucent = 0;
  for (size_t i = 0; i < count * 4; i += 4) {
    uint32_t over, under;
    std::memcpy(&over, frame + i, 4);
    std::memcpy(&under, canvas + i, 4);
    const uint32_t alpha = over >> 24;
    translucent |= (alpha + 1) & 0xfe;
    under = alpha == 255 ? over : under;
    std::memcpy(canvas + i, &under, 4);
  }
  return translucent != 0;
}

template <size_t kSize>
void blendPixel(uint8_t* under, const uint8_t* over) {
  constexpr float kFull = (1 << 8 * kSize) - 1;
  const auto load = [](const uint8_t* pixel, size_t c) -> float {
    return kSize == 1 ? pixel[c] : pixel[2 * c] << 8 | pixel[2 * c + 1];
  };
  const auto store = [&](size_t c, float value) {
    const auto rounded = static_cast<uint32_t>(value + 0.5f);
    under[kSize * c] = rounded >> 8 & 0xff;
    under[kSize * c + kSize - 1] = rounded & 0xff;
  };
  const float own = load(over, 3);
  if (own == 0) return;
  const float alpha = own + load(under, 3) * (1 - own / kFull);
  const float share = own / alpha;
  for (size_t c = 0; c < 3; c++) store(c, load(over, c) * share + load(under, c) * (1 - share));
  store(3, alpha);
}

}  // namespace

void blendFrameRow(uint8_t* canvas, const uint8_t* frame, size_t count) {
  if (!dispatch<copyOpaque>(canvas, frame, count)) return;
  for (size_t i = 0; i < count * 4; i += 4) {
    if (frame[i + 3] != 255) blendPixel<1>(canvas + i, frame + i);
  }
}

void blendDeepFrameRow(uint8_t* canvas, const uint8_t* frame, size_t count) {
  for (size_t i = 0; i < count * 8; i += 8) blendPixel<2>(canvas + i, frame + i);
}

}  // namespace sd::kernels
