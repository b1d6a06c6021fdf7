// Paths of thousands of points, such as a long series or a coastline. Skia keeps their edges sorted
// as it goes down the page, which is most of its time.
#include "canvas2d/routes.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathUtils.h"
#include "kernels/polygon.h"

namespace sd::canvas2d {
namespace {

constexpr size_t kMostEdges = 1 << 24;
constexpr float kFarthest = 1 << 16;

// How far, in pixels, the lines that stand for a curve may stray from it.
constexpr float kTolerance = 1.f / 32;

// Skia is quicker at long edges, until there are so many that they crowd each other.
bool isDense(SkSpan<const SkPoint> points, const SkMatrix& toDevice) {
  constexpr size_t kFewest = 4096, kCrowd = 16384;
  constexpr float kLongestMeanStep = 64;
  if (points.size() < kFewest || points.size() >= kCrowd) return points.size() >= kCrowd;
  float length = 0;
  for (size_t i = 1; i < points.size(); ++i) length += (points[i] - points[i - 1]).length();
  return toDevice.mapRadius(length) <= kLongestMeanStep * points.size();
}

// Skia has a quick routine for strokes no wider than a pixel, and they look different.
bool isHairline(const SkPaint& paint, const SkMatrix& toDevice) {
  if (paint.getStyle() == SkPaint::kFill_Style) return false;
  const float width = paint.getStrokeWidth();
  return toDevice.mapVector(width, 0).length() <= 1 && toDevice.mapVector(0, width).length() <= 1;
}

// The point at `t` of a curve with three points and a weight, or with four points.
SkPoint pointOn(SkSpan<const SkPoint> p, float weight, float t) {
  const float s = 1 - t;
  if (p.size() == 4) {
    return p[0] * (s * s * s) + p[1] * (3 * s * s * t) + p[2] * (3 * s * t * t) +
           p[3] * (t * t * t);
  }
  const float middle = 2 * s * t * weight;
  return (p[0] * (s * s) + p[1] * middle + p[2] * (t * t)) * (1 / (s * s + middle + t * t));
}

int linesFor(SkSpan<const SkPoint> p) {
  auto bend = [&](int i) { return (p[i] - p[i + 1] + (p[i + 2] - p[i + 1])).length(); };
  const float stray = p.size() == 4 ? 0.75f * std::max(bend(0), bend(1)) : 0.25f * bend(0);
  return 1 + static_cast<int>(std::sqrt(stray / kTolerance));
}

// False if there are too many edges.
bool addEdges(kernels::PolygonScanner& scanner, const SkPathBuilder& path) {
  SkPoint start{}, last{};
  auto lineTo = [&](SkPoint next) {
    scanner.add(last.x(), last.y(), next.x(), next.y());
    last = next;
  };
  for (auto segments = path.iter(); const auto segment = segments.next();) {
    const auto points = segment->fPoints;
    if (segment->fVerb == SkPathVerb::kMove) {
      lineTo(start);
      start = last = points[0];
      continue;
    }
    if (points.size() > 2) {
      const float weight = segment->fVerb == SkPathVerb::kConic ? segment->fConicWeight : 1;
      const int count = linesFor(points);
      for (int i = 1; i < count; ++i) lineTo(pointOn(points, weight, float(i) / count));
    }
    lineTo(points.back());
    if (scanner.size() > kMostEdges) return false;
  }
  lineTo(start);
  return true;
}

}  // namespace

bool drawDensePath(Target& target, const SkPath& path, const SkPaint& paint) {
  const SkCanvas& canvas = target.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix();
  if (target.keepsCommands() || !isDense(path.points(), toDevice)) return false;
  const auto color = plainColor(paint);
  const auto area = Figure{&path}.area(toDevice, paint, canvas.getDeviceClipBounds());
  if (!color || !area || area->isEmpty() || paint.getMaskFilter() || isHairline(paint, toDevice)) {
    return false;
  }

  SkPathBuilder outline;
  const SkRect visible = canvas.getLocalClipBounds();
  if (!skpathutils::FillPathWithPaint(path, paint, &outline, &visible, toDevice)) return false;
  outline.transform(SkMatrix(toDevice).postTranslate(-area->left(), -area->top()));
  const auto bounds = outline.computeFiniteBounds();
  if (!bounds || !SkRect::MakeEmpty().makeOutset(kFarthest, kFarthest).contains(*bounds)) {
    return false;
  }

  kernels::PolygonScanner scanner(area->width(), area->height(),
                                  std::min(outline.points().size(), kMostEdges));
  if (!addEdges(scanner, outline)) return false;
  Coverage coverage(*area);
  scanner.fill(coverage.data(), coverage.area().width(),
               outline.fillType() == SkPathFillType::kEvenOdd);
  coverage.paint(target, *color);
  return true;
}

}  // namespace sd::canvas2d
