#include "raster/path_coverage.h"

#include <cstring>

#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathUtils.h"
#include "kernels/hairlines.h"
#include "raster/scan.h"

namespace sd::raster {
namespace {

bool hasOpenEnds(const SkPath& path) {
  bool isOpen = false;
  for (const SkPathVerb verb : path.verbs()) {
    if (verb == SkPathVerb::kMove && isOpen) return true;
    isOpen = verb != SkPathVerb::kClose;
  }
  return isOpen;
}

bool traceHairlines(const SkPath& path, const SkPaint& paint, float opacity, const SkMatrix& toArea,
                    SkISize size, kernels::CoverageRows& rows) {
  constexpr float kFar = kernels::Hairlines::kFarthest, kTolerance = 1.f / 8;
  constexpr int64_t kMostPixels = 1 << 26;
  if (paint.getPathEffect() || (paint.getStrokeCap() != SkPaint::kButt_Cap && hasOpenEnds(path)) ||
      !SkRect{-kFar, -kFar, kFar, kFar}.contains(
          toArea.mapRect(path.getBounds()).makeOutset(1, 1)) ||
      size.area() > kMostPixels) {
    return false;
  }
  kernels::Hairlines lines(size.width(), size.height(), opacity);
  flatten(outlineOf(path), toArea, kTolerance, false,
          [&](SkPoint a, SkPoint b) { lines.add(a.x(), a.y(), b.x(), b.y()); });
  lines.fill(rows);
  return true;
}

}  // namespace

// Skia reckons lengths without a square root, and so must this to agree on which strokes those are.
std::optional<float> hairlineWidth(const SkPaint& paint, const SkMatrix& toDevice) {
  if (paint.getStyle() != SkPaint::kStroke_Style) return std::nullopt;
  if (paint.getStrokeWidth() == 0) return 1;
  auto length = [&](float x, float y) {
    const SkVector v = toDevice.mapVector(x, y) * paint.getStrokeWidth();
    return (std::abs(v.x()) + std::abs(v.y()) + std::max(std::abs(v.x()), std::abs(v.y()))) / 2;
  };
  const float across = length(1, 0), down = length(0, 1);
  if (across > 1 || down > 1) return std::nullopt;
  return (across + down) / 2;
}

// The figures are in nanoseconds.
bool isQuickerHere(const SkPath& path, const SkPaint& paint, const SkMatrix& toArea, SkISize size) {
  if (paint.getStyle() == SkPaint::kFill_Style) {
    const ScanRule rule{path.getFillType() == SkPathFillType::kEvenOdd};
    return Patience::isTriedBy(outlineOf(path), toArea, size, rule);
  }
  // Skia's curves stray by up to a quarter of a pixel, and a picture is to look like a browser's.
  if (path.getSegmentMasks() != SkPath::kLine_SegmentMask) return false;
  // The outline of a stroke is never convex, and its edges come in close pairs.
  if (!hairlineWidth(paint, toArea)) return true;

  // Ours has a buffer to clear and to read, but draws a line with less ado.
  constexpr double kAtOnce = 200, kPerPixel = 0.6, kSavedPerPoint = 15, kSavedPerStep = 3;
  const double cost = kAtOnce + kPerPixel * size.area() - kSavedPerPoint * path.countPoints();
  if (cost <= 0) return true;
  if (cost > kSavedPerStep * path.countPoints() * std::max(size.width(), size.height()))
    return false;
  double steps = 0;
  flatten(outlineOf(path), toArea, 16, false, [&](SkPoint a, SkPoint b) {
    steps += std::max(std::abs(a.x() - b.x()), std::abs(a.y() - b.y()));
  });
  return cost <= kSavedPerStep * steps;
}

bool coverPath(const SkPath& path, const SkPaint& paint, float opacity, const SkMatrix& toArea,
               SkISize size, kernels::CoverageRows& rows) {
  if (!paint.isAntiAlias() || path.isInverseFillType() || toArea.hasPerspective()) return false;
  if (const auto width = hairlineWidth(paint, toArea)) {
    return traceHairlines(path, paint, *width * opacity, toArea, size, rows);
  }
  if (paint.getStyle() == SkPaint::kFill_Style && !paint.getPathEffect()) {
    const bool isEvenOdd = path.getFillType() == SkPathFillType::kEvenOdd;
    return scan(outlineOf(path), toArea, size, {isEvenOdd}, rows);
  }
  const auto toLocal = toArea.invert();
  if (!toLocal) return false;
  const SkRect visible = toLocal->mapRect(SkRect::Make(size).makeOutset(1, 1));
  SkPathBuilder outline;
  return skpathutils::FillPathWithPaint(path, paint, &outline, &visible, toArea) &&
         scan(outlineOf(outline), toArea, size, {outline.fillType() == SkPathFillType::kEvenOdd},
              rows);
}

void MaskRows::take(int y, const uint8_t* coverage, std::span<const kernels::Stretch> stretches) {
  for (const auto [left, right] : stretches) {
    std::memcpy(mask_ + y * rowBytes_ + left, coverage + left, right - left);
  }
}

}  // namespace sd::raster
