#include "codec/formats/webp_half.h"

#include "codec/formats/containers.h"
#include "skia_private/bundled_libraries.h"

namespace sd::codec {

std::optional<HalfWebp> HalfWebp::decode(ByteSpan file, int width, int height) {
  const auto has = [&](std::string_view type) { return !findWebpChunk(file, type).empty(); };
  if (!has("VP8 ") || has("VP8L") || has("ALPH") || has("ANMF")) return std::nullopt;

  const int halfWidth = kernels::YuvHalver::half(width);
  const size_t lumaSize = static_cast<size_t>(width) * height;
  const size_t colorSize = static_cast<size_t>(halfWidth) * kernels::YuvHalver::half(height);
  PixelBlock planes(lumaSize + 2 * colorSize, 1);
  uint8_t* luma = planes.row(0);
  uint8_t* blue = luma + lumaSize;
  uint8_t* red = blue + colorSize;
  if (!WebPDecodeYUVInto(file.data(), file.size(), luma, lumaSize, width, blue, colorSize,
                         halfWidth, red, colorSize, halfWidth)) {
    return std::nullopt;
  }
  return HalfWebp(std::move(planes), {luma, blue, red, width, height});
}

}  // namespace sd::codec
