// The images that a Canvas 2D context draws: by a quick route if one applies, and otherwise by
// Skia.
#include "canvas2d/commands.h"
#include "image/even_out.h"
#include "raster/routes.h"

namespace sd::canvas2d {
namespace {

using namespace raster;

// Stands in for mipmaps where they would blur one direction by a whole level. Short of that they
// are quicker, since an image keeps them. A recording keeps the image whole.
bool drawUnevenly(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                  SkSamplingOptions sampling, const SkPaint& paint) {
  SkCanvas& canvas = target.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix() * SkMatrix::RectToRectOrIdentity(src, dst);
  if (target.keepsCommands() || !(unevenness(toDevice) >= 2)) return false;
  const SkIRect area = src.roundOut();
  const sk_sp<SkImage> part = image.makeSubset(nullptr, area, {});
  if (!part) return false;
  auto srcIn = [&](const SkImage& copy) {
    const SkRect whole = SkRect::Make(copy.dimensions());
    return SkMatrix::RectToRectOrIdentity(SkRect::Make(area), whole).mapRect(src);
  };
  if (drawSampledImage(target, *part, srcIn(*part), dst, kernels::Filter::Tent, paint)) return true;
  const sk_sp<SkImage> even = evenedOut(part, toDevice);
  canvas.drawImageRect(even, srcIn(*even), dst, sampling, &paint,
                       SkCanvas::kFast_SrcRectConstraint);
  return true;
}

}  // namespace

void drawImage(Target& target, const SampledImage& source, const SkRect& src, const SkRect& dst,
               const SkPaint& paint) {
  const auto& [image, sampling] = source;
  if (sampling == SkSamplingOptions(SkFilterMode::kLinear)) {
    if (drawSampledImage(target, *image, src, dst, kernels::Filter::Bilinear, paint)) return;
  } else if (sampling.mipmap != SkMipmapMode::kNone) {
    if (drawUnevenly(target, *image, src, dst, sampling, paint)) return;
  }
  target.canvas().drawImageRect(image, src, dst, sampling, &paint,
                                SkCanvas::kFast_SrcRectConstraint);
}

}  // namespace sd::canvas2d
