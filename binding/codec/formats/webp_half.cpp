#include "codec/formats/webp_half.h"

#include "codec/formats/containers.h"

// Every build of Skia contains libwebp, but does not ship its headers. It checks the planes' sizes.
extern "C" uint8_t* WebPDecodeYUVInto(const uint8_t* file, size_t fileSize,            //
                                      uint8_t* luma, size_t lumaSize, int lumaStride,  //
                                      uint8_t* blue, size_t blueSize, int blueStride,  //
                                      uint8_t* red, size_t redSize, int redStride);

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
