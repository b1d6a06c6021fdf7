// Fills that Skia would be slow at go to our scan converter, wherever in Skia they arise.
//
// Skia fills by sweeping down the edges and swapping each pair that crosses, so its time can grow
// with the square of their number. A stroke, a dash or a path effect can make a million edges from
// a few numbers. The few such fills that ours cannot take are refused if they would take hours.
#include <random>
#include <vector>

#include "include/core/SkPathTypes.h"
#include "include/core/SkRegion.h"
#include "raster/route_counts.h"
#include "raster/scan.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

#ifdef __ELF__

namespace sd {

// How Skia's SkPathRaw begins.
struct RawPath : raster::Outline {
  SkRect bounds;
  SkPathFillType fillType;
};

// How Skia's SkBlitter begins.
class Blitter {
 public:
  virtual ~Blitter() = default;
  virtual void blitH(int x, int y, int width) = 0;
  // A run's length and level stand at its first pixel's index, and a length of zero ends them.
  virtual void blitAntiH(int x, int y, const uint8_t* levels, const int16_t* lengths) = 0;
};

namespace {

using raster::kPointsOfVerb;
using raster::Outline;

class BlittedRows final : public kernels::CoverageRows {
 public:
  BlittedRows(Blitter& blitter, const SkIRect& area, bool isHard)
      : blitter_(blitter),
        corner_(area.topLeft()),
        isHard_(isHard),
        levels_(area.width() + 1),
        lengths_(area.width() + 1) {}

  void take(int row, const uint8_t* coverage, std::span<const kernels::Stretch> all) override {
    const int y = corner_.y() + row;
    for (const auto [left, right] : all) {
      for (int x = left, end; x < right; x = end) {
        for (end = x + 1; end < right && coverage[end] == coverage[x];) ++end;
        levels_[x] = coverage[x];
        lengths_[x] = end - x;
        if (isHard_ && coverage[x]) blitter_.blitH(corner_.x() + x, y, end - x);
      }
      lengths_[right] = 0;
      if (!isHard_) blitter_.blitAntiH(corner_.x() + left, y, &levels_[left], &lengths_[left]);
    }
  }

 private:
  Blitter& blitter_;
  const SkIPoint corner_;
  const bool isHard_;
  std::vector<uint8_t> levels_;
  std::vector<int16_t> lengths_;
};

// False, having drawn nothing, if the fill is Skia's to do.
bool fillInstead(const RawPath& path, const SkIRect& clip, bool isHard, Blitter& blitter) noexcept {
  SkIRect area = path.bounds.roundOut();
  if (SkPathFillType_IsInverse(path.fillType) || !area.intersect(clip) ||
      area.width64() > INT16_MAX || area.height64() > INT16_MAX) {
    return false;
  }
  const raster::ScanRule rule{SkPathFillType_IsEvenOdd(path.fillType), isHard};
  const SkMatrix toArea = SkMatrix::Translate(-area.left(), -area.top());
  try {
    if (!raster::Patience::isTriedBy(path, toArea, area.size(), rule)) return false;
    BlittedRows rows(blitter, area, isHard);
    if (!scan(path, toArea, area.size(), rule, rows)) return false;
    ++raster::routeCounts.tangles;
  } catch (const std::bad_alloc&) {
    if (Guard* guard = Guard::current()) guard->refuse(Code::OutOfMemory, "Out of memory");
  }
  return true;
}

// Some minutes of work.
constexpr double kMaxCrossings = 5e9;

// Whether the line from a[0] to a[1] crosses that from b[0] to b[1] within `area`.
bool crossIn(const SkPoint* a, const SkPoint* b, const SkIRect& area) {
  const double ax = double{a[1].fX} - a[0].fX, ay = double{a[1].fY} - a[0].fY;
  const double bx = double{b[1].fX} - b[0].fX, by = double{b[1].fY} - b[0].fY;
  const double dx = double{b[0].fX} - a[0].fX, dy = double{b[0].fY} - a[0].fY;
  const double turn = ax * by - ay * bx;
  if (turn == 0) return false;
  const double alongA = (dx * by - dy * bx) / turn, alongB = (dx * ay - dy * ax) / turn;
  const double x = a[0].fX + alongA * ax, y = a[0].fY + alongA * ay;
  return alongA > 0 && alongA < 1 && alongB > 0 && alongB < 1 && x > area.left() &&
         x < area.right() && y > area.top() && y < area.bottom();
}

// From a sample of the pairs of edges, with a curve taken as the lines through its control points.
double estimateCrossings(const Outline& outline, const SkIRect& area) {
  const size_t count = outline.points.size();
  std::vector<bool> startsContour(count);
  size_t point = 0;
  for (const SkPathVerb verb : outline.verbs) {
    if (verb == SkPathVerb::kMove) startsContour[point] = true;
    point += kPointsOfVerb[static_cast<size_t>(verb)];
  }

  std::mt19937 random;
  const size_t samples = count / 8;
  size_t crossings = 0;
  for (size_t i = 0; i < samples; ++i) {
    const size_t a = random() % (count - 1), b = random() % (count - 1);
    if (startsContour[a + 1] || startsContour[b + 1]) continue;
    crossings += crossIn(&outline.points[a], &outline.points[b], area);
  }
  return 0.5 * count * count * crossings / samples;
}

bool mayFill(const Outline& outline, const SkIRect& clip) {
  const double count = outline.points.size();
  if (count * count / 2 <= kMaxCrossings) return true;
  Guard* guard = Guard::current();
  if (!guard) return true;
  if (!guard->hasRefused() && estimateCrossings(outline, clip) > kMaxCrossings) {
    guard->refuse(Code::Limit,
                  "The edges of this shape, with its stroke and dashes, cross each other more than "
                  "5 billion times; draw it in parts, or with fewer points");
  }
  return !guard->hasRefused();
}

}  // namespace

INTERCEPT(fillSmooth, "_ZN6SkScan11AAAFillPathERK9SkPathRawP9SkBlitterRK7SkIRectS7_b", void,
          const RawPath& path, Blitter* blitter, const SkIRect& bounds, const SkIRect& clip,
          bool inRuns) {
  if (fillInstead(path, clip, false, *blitter)) return;
  if (mayFill(path, clip)) skias_fillSmooth(path, blitter, bounds, clip, inRuns);
}

INTERCEPT(fillHard, "_ZN6SkScan8FillPathERK9SkPathRawRK8SkRegionP9SkBlitter", void,
          const RawPath& path, const SkRegion& clip, Blitter* blitter) {
  if (clip.isRect() && fillInstead(path, clip.getBounds(), true, *blitter)) return;
  if (mayFill(path, clip.getBounds())) skias_fillHard(path, clip, blitter);
}

}  // namespace sd

#endif
