// The little that a Bitmap, which is written in TypeScript, needs beyond a Pixmap.
#include "include/core/SkBitmap.h"
#include "pixels/pixels.h"

namespace sd {
namespace {

using Alpha = std::tuple<Sure<sk_sp<SkData>>, SkISize, SkIPoint>;

std::optional<Alpha> extractAlpha(const SkPixmap& pixmap, const SkPaint* paint) {
  // Skia aborts if it cannot allocate a filtered mask. No blur reaches further than this.
  constexpr int kWidestMargins = 1024;
  const auto widest =
      SkImageInfo::MakeA8(pixmap.width() + kWidestMargins, pixmap.height() + kWidestMargins);
  if (paint && paint->getMaskFilter() && !isValidLayout(widest, widest.minRowBytes())) {
    throw Error(Code::Limit, "The filtered mask could take 2 GiB or more");
  }
  SkBitmap source, alpha;
  SkIPoint offset = {0, 0};
  if (!source.installPixels(pixmap) || !source.extractAlpha(&alpha, paint, &offset))
    return std::nullopt;
  // This leaves out the padding of Skia's rows, which is uninitialised.
  const PixelBuffer packed(alpha.info());
  if (!alpha.readPixels(packed.pixmap)) return std::nullopt;
  return Alpha{{packed.data}, alpha.dimensions(), offset};
}

const Group bitmap("bitmap", [](Functions& f) {
  f.def("validateAlphaType(colorType, alphaType)",
        [](SkColorType colorType, SkAlphaType alphaType) {
    return when(SkColorTypeValidateAlphaType(colorType, alphaType, &alphaType), alphaType);
  });
  f.def("extractAlpha(this, paint)", [](const Pixels& pixels, const SkPaint* paint) {
    const auto pixmap = pixels.pixmap();
    return pixmap ? extractAlpha(*pixmap, paint) : std::nullopt;
  });
});

}  // namespace
}  // namespace sd
