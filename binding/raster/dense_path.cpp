// Paths of thousands of points, such as a long series or a coastline. Skia keeps their edges sorted
// as it goes down the page, or sets up each hairline afresh, and that is most of its time.
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathUtils.h"
#include "kernels/hairlines.h"
#include "kernels/polygon.h"
#include "raster/routes.h"

namespace sd::raster {
namespace {

// Beyond these the path goes to Skia, and so comes under the limits of every other fill.
constexpr size_t kMostEdges = 1 << 24;
constexpr uint64_t kMostCrossings = uint64_t{1} << 34;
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

// Skia draws a stroke no wider than a pixel as a hairline, and as faint as it is thin. It reckons
// lengths without a square root, and so must this to agree on which strokes those are.
std::optional<float> hairlineWidth(const SkPaint& paint, const SkMatrix& toDevice) {
  auto length = [&](float x, float y) {
    const SkVector v = toDevice.mapVector(x, y) * paint.getStrokeWidth();
    return (std::abs(v.x()) + std::abs(v.y()) + std::max(std::abs(v.x()), std::abs(v.y()))) / 2;
  };
  const float across = length(1, 0), down = length(0, 1);
  if (paint.getStyle() == SkPaint::kFill_Style || across > 1 || down > 1) return std::nullopt;
  return (across + down) / 2;
}

bool isNear(const std::optional<SkRect>& bounds) {
  return bounds && bounds->isFinite() &&
         std::max({-bounds->left(), -bounds->top(), bounds->right(), bounds->bottom()}) < kFarthest;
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
    if (scanner.size() > kMostEdges || scanner.crossings() > kMostCrossings) return false;
  }
  lineTo(start);
  return true;
}

// Both of these return false, having drawn nothing, where they do not apply.
bool addArea(Coverage& coverage, const SkPath& path, const SkPaint& paint, const SkCanvas& canvas,
             const SkMatrix& toArea) {
  SkPathBuilder outline;
  const SkRect visible = canvas.getLocalClipBounds();
  if (!skpathutils::FillPathWithPaint(path, paint, &outline, &visible, canvas.getTotalMatrix()) ||
      !isNear(outline.transform(toArea).computeFiniteBounds())) {
    return false;
  }
  const SkISize size = coverage.area().size();
  kernels::PolygonScanner scanner(size.width(), size.height(),
                                  std::min(outline.points().size(), kMostEdges));
  if (!addEdges(scanner, outline)) return false;
  scanner.fill(coverage.data(), size.width(), outline.fillType() == SkPathFillType::kEvenOdd);
  return true;
}

bool addHairlines(Coverage& coverage, const SkPath& path, const SkPaint& paint, float opacity,
                  const SkMatrix& toArea) {
  if (path.getSegmentMasks() != SkPath::kLine_SegmentMask || paint.getPathEffect() ||
      paint.getStrokeCap() != SkPaint::kButt_Cap || !isNear(toArea.mapRect(path.getBounds()))) {
    return false;
  }
  const SkISize size = coverage.area().size();
  kernels::Hairlines lines(size.width(), size.height(), opacity);
  const SkPoint* source = path.points().data();
  SkPoint start{}, last{};
  for (const SkPathVerb verb : path.verbs()) {
    const SkPoint next = verb == SkPathVerb::kClose ? start : toArea.mapPointAffine(*source++);
    if (verb == SkPathVerb::kMove) {
      start = next;
    } else {
      lines.add(last.x(), last.y(), next.x(), next.y());
    }
    last = next;
  }
  lines.fill(coverage.data(), size.width());
  return true;
}

}  // namespace

bool drawDensePath(Target& target, const SkPath& path, const SkPaint& paint) {
  const SkCanvas& canvas = target.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix();
  if (target.keepsCommands() || !paint.isAntiAlias() || !isDense(path.points(), toDevice))
    return false;
  auto color = plainColor(paint);
  const auto area = Figure{&path}.area(toDevice, paint, canvas.getDeviceClipBounds());
  if (!color || !area || area->isEmpty() || !Coverage::canHold(*area) || paint.getMaskFilter())
    return false;

  Coverage coverage(*area);
  const SkMatrix toArea = SkMatrix(toDevice).postTranslate(-area->left(), -area->top());
  if (const auto width = hairlineWidth(paint, toDevice)) {
    // Hairlines darken where they overlap, so their alpha goes into the coverage.
    const float opacity = *width * std::exchange(color->fA, 1);
    if (!addHairlines(coverage, path, paint, opacity, toArea)) return false;
  } else if (!addArea(coverage, path, paint, canvas, toArea)) {
    return false;
  }
  coverage.paint(target, *color);
  ++routeCounts.densePaths;
  return true;
}

}  // namespace sd::raster
