#include "kernels/mask.h"

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

SD_LOOP Pixels8 faded(Pixels8 pixels, Channels amount) {
  return join(scaled(evenChannels(pixels), amount), scaled(oddChannels(pixels), amount));
}

SD_LOOP Pixels8 blend(Pixels8 under, Pixels8 coverage, Pixels8 color) {
  const Pixels8 over = faded(color, perPixel(coverage));
  return over + faded(under, perPixel(255 - (over >> 24)));
}

// Up to eight pixels. With `hasRoom`, all eight may be read and written back.
SD_LOOP void blendEnd(uint8_t* pixels, const uint8_t* mask, size_t count, bool hasRoom,
                      Pixels8 colors) {
  if (hasRoom) {
    const Pixels8 wanted = Pixels8{0, 1, 2, 3, 4, 5, 6, 7} < static_cast<uint32_t>(count);
    return store(pixels, blend(load(pixels), loadBytes(mask) & wanted, colors));
  }
  uint8_t coverage[kLanes] = {};
  std::memcpy(coverage, mask, count);
  const Pixels8 blended = blend(Load{count}(pixels), loadBytes(coverage), colors);
  std::memcpy(pixels, &blended, 4 * count);
}

SD_LOOP void blendRow(uint8_t* pixels, const uint8_t* mask, size_t width, size_t room,
                      uint32_t color) {
  const Pixels8 colors = Pixels8{} + color;
  const Channels rest = perPixel(255 - (colors >> 24));
  size_t x = 0;
  for (; x + kLanes < width; x += kLanes) {
    uint64_t eight;
    std::memcpy(&eight, mask + x, sizeof eight);
    uint8_t* at = pixels + 4 * x;
    if (eight != ~uint64_t{0}) {
      if (eight) store(at, blend(load(at), loadBytes(mask + x), colors));
    } else if (color >> 24 == 255) {
      store(at, colors);
    } else {
      store(at, colors + faded(load(at), rest));
    }
  }
  blendEnd(pixels + 4 * x, mask + x, width - x, x + kLanes <= room, colors);
}

SD_LOOP void blendRows(MaskedArea area, uint32_t color) {
  for (size_t y = 0; y < area.height; ++y) {
    uint8_t* pixels = area.pixels + y * area.pixelRowBytes;
    if (y + 2 < area.height) __builtin_prefetch(pixels + 2 * area.pixelRowBytes, 1);
    blendRow(pixels, area.coverage + y * area.coverageRowBytes, area.width, area.room, color);
  }
}

SD_LOOP void blendEach(uint8_t* pixels, int room, const uint8_t* coverage,
                       std::span<const Stretch> stretches, uint32_t color) {
  for (const auto [left, right] : stretches) {
    blendRow(pixels + 4 * left, coverage + left, right - left, room - left, color);
  }
}

}  // namespace

void blendMask(const MaskedArea& area, uint32_t color) { dispatch<blendRows>(area, color); }

void blendStretches(uint8_t* pixels, int room, const uint8_t* coverage,
                    std::span<const Stretch> stretches, uint32_t color) {
  dispatch<blendEach>(pixels, room, coverage, stretches, color);
}

}  // namespace sd::kernels
