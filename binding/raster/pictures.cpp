// Frames and images, through the row pipeline.
#include "kernels/pipeline/place.h"
#include "raster/fill.h"
#include "raster/routes.h"

namespace sd::raster {
namespace {

using kernels::Placement;
using kernels::SourceAlpha;

SourceAlpha alphaOf(const SkImageInfo& info) {
  if (info.isOpaque()) return SourceAlpha::Ignored;
  return info.alphaType() == kPremul_SkAlphaType ? SourceAlpha::Premultiplied
                                                 : SourceAlpha::Straight;
}

// Nothing if the matrix flattens the source, or all but does.
std::optional<Placement> placementOf(SkISize size, const SkMatrix& toDevice, const SkIRect& area,
                                     kernels::Filter filter) {
  // Floats would misplace the far side of a large frame.
  const double a = toDevice.getScaleX(), b = toDevice.getSkewX(), x = toDevice.getTranslateX();
  const double c = toDevice.getSkewY(), d = toDevice.getScaleY(), y = toDevice.getTranslateY();
  const double determinant = a * d - b * c;
  if (determinant == 0) return std::nullopt;
  const Placement placement{size.width(),
                            size.height(),
                            {d / determinant, -b / determinant, (b * y - d * x) / determinant},
                            {-c / determinant, a / determinant, (c * x - a * y) / determinant},
                            {area.left(), area.top(), area.right(), area.bottom()},
                            filter};
  for (const auto& [byX, byY, offset] : {placement.toSourceX, placement.toSourceY}) {
    const double farthest = std::abs(byX * area.left() + byY * area.top() + offset) +
                            std::abs(byX) * (area.width() + 8) +
                            std::abs(byY) * (area.height() + 8);
    if (!(farthest < Placement::kFarthest)) return std::nullopt;
  }
  return placement;
}

}  // namespace

bool drawFrame(Target& target, const Frame& frame, const SkRect& dst, const SkMatrix& toDevice,
               kernels::Filter filter, const SkPaint& paint) {
  const SkImageInfo& info = frame.info();
  // As with any image, the paint's outline and shader play no part.
  SkPaint plain = paint;
  plain.setStyle(SkPaint::kFill_Style);
  plain.setPathEffect(nullptr);
  const Figure figure{.rrect = SkRRect::MakeRect(dst)};
  const auto fill = Fill::prepare(target, figure, plain, info.colorSpace());
  auto rows = fill ? frame.rows() : nullptr;
  if (!rows || frame.sharesMemoryWith(fill->pixels())) return false;
  if (fill->area().isEmpty()) return true;

  const auto placement = placementOf(info.dimensions(), toDevice, fill->area(), filter);
  if (!placement) return false;
  SourceAlpha alpha = alphaOf(info);
  if (alpha == SourceAlpha::Straight && kernels::mixesPixels(*placement)) {
    rows = kernels::premultiplied(std::move(rows));
    alpha = SourceAlpha::Premultiplied;
  }
  rows = kernels::placed(std::move(rows), *placement);
  if (!rows) return false;
  const bool isBgra = frame.format() == PixelFormat::Bgra8888;
  fill->run(*rows, alpha, isBgra ? kBGRA_8888_SkColorType : kRGBA_8888_SkColorType);
  ++routeCounts.frames;
  return true;
}

bool drawSampledImage(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                      kernels::Filter filter, const SkPaint& paint) {
  SkPixmap pixels;
  if (!image.peekPixels(&pixels) || !is8888(pixels.colorType()) ||
      !SkRect::Make(pixels.bounds()).contains(src)) {
    return false;
  }
  const auto toLocal = SkMatrix::Rect2Rect(src, dst);
  if (!toLocal) return false;
  const SkMatrix toDevice = target.canvas().getTotalMatrix() * *toLocal;
  const SkRect bounds = toDevice.mapRect(src);
  // Skia copies an image that is only moved, and is as quick with a small bilinear one.
  const bool isSmall = !(bounds.width() * bounds.height() >= Fill::kFewestPixels);
  if (toDevice.isTranslate() || (isSmall && filter == kernels::Filter::Bilinear)) return false;
  return drawFrame(target, Frame(pixels), dst, toDevice, filter, paint);
}

}  // namespace sd::raster
