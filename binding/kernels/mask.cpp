#include "kernels/mask.h"

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

SD_LOOP Pixels8 blend(Pixels8 under, Pixels8 coverage, Pixels8 color) {
  const Channels amount = perPixel(coverage);
  const Pixels8 over =
      join(scaled(evenChannels(color), amount), scaled(oddChannels(color), amount));
  const Channels rest = perPixel(255 - (over >> 24));
  return over + join(scaled(evenChannels(under), rest), scaled(oddChannels(under), rest));
}

SD_LOOP void blendRows(MaskedArea area, uint32_t color) {
  const Pixels8 colors = Pixels8{} + color;
  for (size_t y = 0; y < area.height; ++y) {
    for (size_t x = 0; x < area.width; x += kLanes) {
      uint8_t* pixels = area.pixels + y * area.pixelRowBytes + 4 * x;
      const uint8_t* mask = area.coverage + y * area.coverageRowBytes + x;
      const size_t count = area.width - x;
      if (y + 2 < area.height) __builtin_prefetch(pixels + 2 * area.pixelRowBytes, 1);
      if (x + kLanes <= area.room) {
        const Pixels8 wanted = Pixels8{0, 1, 2, 3, 4, 5, 6, 7} < static_cast<uint32_t>(count);
        store(pixels, blend(load(pixels), loadBytes(mask) & wanted, colors));
      } else {
        uint8_t coverage[kLanes] = {};
        Pixels8 last{};
        std::memcpy(coverage, mask, count);
        std::memcpy(&last, pixels, 4 * count);
        last = blend(last, loadBytes(coverage), colors);
        std::memcpy(pixels, &last, 4 * count);
      }
    }
  }
}

}  // namespace

void blendMask(const MaskedArea& area, uint32_t color) { dispatch<blendRows>(area, color); }

}  // namespace sd::kernels
