// Reads that scale an image, into one plane of colours or into YUV planes.
#include <algorithm>
#include <array>
#include <cstring>

#include "image/image.h"
#include "include/effects/SkColorMatrix.h"
#include "pixels/yuv.h"

namespace sd {

using Gamma = SkImage::RescaleGamma;
using Mode = SkImage::RescaleMode;

template <>
inline constexpr EnumRange kEnum<Gamma>{"RescaleGamma", Gamma::kLinear};
template <>
inline constexpr EnumRange kEnum<Mode>{"RescaleMode", Mode::kRepeatedCubic};

namespace {

std::optional<PixelBuffer> rescale(const Image* image, const SkImageInfo& info, const SkIRect& area,
                                   Gamma gamma, Mode mode) {
  if (!image || !isValidLayout(info, info.minRowBytes()) ||
      !image->info().bounds().contains(area)) {
    return std::nullopt;
  }
  // Skia calls back at once for pixels in memory, and only for those.
  const auto source = image->borrow()->makeRasterImage(nullptr);
  if (!source) return std::nullopt;

  PixelBuffer buffer(info);
  using Result = std::unique_ptr<const SkImage::AsyncReadResult>;
  Result result;
  source->asyncRescaleAndReadPixels(info, area, gamma, mode, [](void* slot, Result read) {
    *static_cast<Result*>(slot) = std::move(read);
  }, &result);
  if (!result || !SkPixmap(info, result->data(0), result->rowBytes(0)).readPixels(buffer.pixmap)) {
    return std::nullopt;
  }
  return buffer;
}

// One row of a colour matrix applied to RGBA bytes, averaged over squares of kSide pixels.
template <int kSide>
Planes::value_type makePlane(const SkPixmap& rgba, const float* weights) {
  const PixelBuffer plane(SkImageInfo::MakeA8(rgba.width() / kSide, rgba.height() / kSide));
  const std::array<float, 5> w = {weights[0], weights[1], weights[2], weights[3], weights[4]};
  const int width = plane.pixmap.width();
  for (int y = 0; y < plane.pixmap.height(); ++y) {
    uint8_t* out = plane.pixmap.writable_addr8(0, y);
    const auto* in = static_cast<const uint8_t*>(rgba.addr(0, y * kSide));
    const size_t stride = rgba.rowBytes();
    for (int x = 0; x < width; ++x, in += 4 * kSide) {
      float sum = 0;
      for (int i = 0; i < kSide * kSide; ++i) {
        const uint8_t* p = in + i / kSide * stride + i % kSide * 4;
        sum += w[0] * p[0] + w[1] * p[1] + w[2] * p[2] + w[3] * p[3];
      }
      out[x] =
          static_cast<uint8_t>(std::clamp(sum / (kSide * kSide) + w[4] * 255 + 0.5f, 0.f, 255.f));
    }
  }
  return {{plane.data}, plane.pixmap.rowBytes()};
}

Planes toYUV420(const SkPixmap& rgba, SkYUVColorSpace space, bool withAlpha) {
  float matrix[20];
  SkColorMatrix::RGBtoYUV(space).getRowMajor(matrix);
  Planes planes{makePlane<1>(rgba, matrix), makePlane<2>(rgba, matrix + 5),
                makePlane<2>(rgba, matrix + 10)};
  if (withAlpha) planes.push_back(makePlane<1>(rgba, matrix + 15));
  return planes;
}

const Group rescaleGroup("rescale", [](Functions& f) {
  f.def("readRescaled(this, info, srcRect, rescaleGamma, rescaleMode)",
        [](const Image* image, SkImageInfo info, SkIRect area, Gamma gamma, Mode mode) {
    const auto pixels = rescale(image, info, area, gamma, mode);
    return pixels ? Planes{{{pixels->data}, pixels->pixmap.rowBytes()}} : Planes{};
  });
  f.def(
      "readYUV420(this, yuvColorSpace, dstColorSpace, srcRect, dstSize, rescaleGamma, rescaleMode, "
      "withAlpha)",
      [](const Image* image, SkYUVColorSpace yuv, OrNull<SkColorSpace> space, SkIRect area,
         SkISize size, Gamma gamma, Mode mode, bool withAlpha) {
    if (size.width() % 2 || size.height() % 2) return Planes{};
    const auto info = SkImageInfo::Make(size, kRGBA_8888_SkColorType, kPremul_SkAlphaType, space);
    const auto pixels = rescale(image, info, area, gamma, mode);
    return pixels ? toYUV420(pixels->pixmap, yuv, withAlpha) : Planes{};
  });
});

}  // namespace
}  // namespace sd
