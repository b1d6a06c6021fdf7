// A limit on the crossings in one filled outline.
//
// Skia fills by sweeping down the edges and swapping each pair that crosses, so its time can grow
// with the square of their number. A stroke, a dash or a path effect can make a million edges from
// a few numbers, and filling those would take hours.
#include <random>
#include <vector>

#include "include/core/SkPathTypes.h"
#include "include/core/SkRegion.h"
#include "include/core/SkSpan.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

#ifdef __ELF__

namespace sd {

// How Skia's SkPathRaw begins.
struct Outline {
  SkSpan<const SkPoint> points;
  SkSpan<const SkPathVerb> verbs;
};

namespace {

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
  constexpr size_t kPointsOfVerb[] = {1, 1, 2, 2, 3, 0};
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
          const Outline& outline, void* blitter, const SkIRect& bounds, const SkIRect& clip,
          bool inRuns) {
  if (mayFill(outline, clip)) skias_fillSmooth(outline, blitter, bounds, clip, inRuns);
}

INTERCEPT(fillHard, "_ZN6SkScan8FillPathERK9SkPathRawRK8SkRegionP9SkBlitter", void,
          const Outline& outline, const SkRegion& clip, void* blitter) {
  if (mayFill(outline, clip.getBounds())) skias_fillHard(outline, clip, blitter);
}

}  // namespace sd

#endif
