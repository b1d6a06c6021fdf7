// The shadows of figures.
#include "kernels/blur.h"
#include "raster/routes.h"

namespace sd::raster {
namespace {

// Skia blurs only the corners of a large filled rectangle, and stretches the rest.
bool isStretched(const Figure& figure, const SkPaint& paint, const SkIRect& area) {
  constexpr int64_t kMostPixels = 160 * 160;
  return paint.getStyle() == SkPaint::kFill_Style &&
         (!figure.path || figure.path->isRect(nullptr)) &&
         area.width64() * area.height64() > kMostPixels;
}

}  // namespace

bool drawBlurred(Target& target, const Figure& figure, const SkPaint& paint, float sigma) {
  using kernels::Blur;
  if (target.keepsCommands() || sigma < Blur::kLeastSigma || sigma > Blur::kMostSigma) return false;
  const Blur blur(sigma);
  const SkCanvas& canvas = target.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix();
  const SkIRect limits = canvas.getDeviceClipBounds().makeOutset(blur.reach(), blur.reach());
  const auto color = plainColor(paint);
  const auto area = figure.area(toDevice, paint, limits);
  if (!color || !area || !Coverage::canHold(*area) || isStretched(figure, paint, *area))
    return false;

  SkIRect spread = area->makeOutset(blur.reach(), blur.reach());
  if (area->isEmpty() || !spread.intersect(limits)) return true;
  Coverage coverage(spread);
  coverage.add(figure, toDevice, paint);
  blur.apply(coverage.data(), coverage.area().width(), coverage.area().height());
  coverage.paint(target, *color);
  ++routeCounts.blurs;
  return true;
}

}  // namespace sd::raster
