#include "raster/scan.h"

#include <utility>

namespace sd::raster {
namespace {

constexpr size_t kMostEdges = 1 << 25;
// About half a minute of work.
constexpr double kMostEdgeRows = 8e9;
// Beyond this the lines that stand for a curve could be seen.
constexpr float kFarthest = 1 << 20;

// Skia moves the ends of each edge to the nearest quarter of a row. Doing the same keeps a picture
// close to a browser's, until there are so many points that the steps would be its detail.
constexpr size_t kMostSnappedPoints = 4096;
constexpr float kSnappedTolerance = 1.f / 16, kFineTolerance = 1.f / 32;

// A scanner keeps its buffers for the next shape, unless they have grown large.
constexpr size_t kMostKeptEdges = 1 << 16;
thread_local kernels::PolygonScanner spare;

thread_local double patience = Patience::kUsualMilliseconds;

// The rows of an area that the edges cross in all, and those that slanted edges do.
struct EdgeRows {
  double all = 0, slanted = 0;
};

EdgeRows countEdgeRows(const Outline& outline, const SkMatrix& toArea, int height) {
  EdgeRows rows;
  auto rowOf = [&](SkPoint p) { return std::clamp<float>(p.y(), 0, height); };
  flatten(outline, toArea, 16, true, [&](SkPoint a, SkPoint b) {
    const float crossed = std::abs(rowOf(a) - rowOf(b));
    rows.all += crossed;
    rows.slanted += a.x() == b.x() ? 0 : crossed;
  });
  return rows;
}

// Sums, over the rows, the square of how often each goes into or out of the shape.
struct Raggedness final : kernels::CoverageRows {
  void take(int, const uint8_t* coverage, std::span<const kernels::Stretch> stretches) override {
    double turns = 0;
    for (const auto [left, right] : stretches) {
      turns += 2;
      for (int x = left + 1; x < right; ++x) turns += coverage[x] != coverage[x - 1];
    }
    sum += turns * turns;
  }
  double sum = 0;
};

}  // namespace

bool scan(const Outline& outline, const SkMatrix& toArea, SkISize size, ScanRule rule,
          kernels::CoverageRows& rows) {
  const auto bounds = SkRect::Bounds(outline.points);
  constexpr SkRect kNear{-kFarthest, -kFarthest, kFarthest, kFarthest};
  if (!bounds || !kNear.contains(toArea.mapRect(*bounds).makeOutset(1, 1))) return false;
  const size_t count = outline.points.size();
  if (double(count) * size.height() > kMostEdgeRows &&
      countEdgeRows(outline, toArea, size.height()).all > kMostEdgeRows) {
    return false;
  }

  kernels::PolygonScanner scanner = std::exchange(spare, {});
  scanner.reset(size.width(), size.height(), std::min(count, kMostEdges));
  const bool snaps = count <= kMostSnappedPoints && !rule.isHard;
  auto snapped = [&](float y) {
    constexpr int kPositive = 4 * kFarthest;
    return snaps ? (static_cast<int>(4.0 * y + (kPositive + 0.5)) - kPositive) * 0.25f : y;
  };
  flatten(outline, toArea, snaps ? kSnappedTolerance : kFineTolerance, true,
          [&](SkPoint a, SkPoint b) {
    if (scanner.size() < kMostEdges) scanner.add(a.x(), snapped(a.y()), b.x(), snapped(b.y()));
  });
  if (scanner.size() == kMostEdges) return false;
  scanner.fill(rule, rows);
  if (std::max(count, scanner.size()) <= kMostKeptEdges) spare = std::move(scanner);
  return true;
}

Patience::Patience(double milliseconds) : outer_(std::exchange(patience, milliseconds)) {}

Patience::~Patience() { patience = outer_; }

// Skia steps every edge down its rows, searches a list of the edges at hand for each new one's
// place, and with soft edges searches the runs of a row for each piece of coverage. The weights, in
// nanoseconds, fit series, areas, scribbles and markers on a server's processor.
bool Patience::isTriedBy(const Outline& outline, SkMatrix toArea, SkISize size, ScanRule rule) {
  constexpr size_t kFewestPoints = 64;
  const double count = outline.points.size(), limit = patience * 1e6;
  if (count < kFewestPoints || size.isEmpty()) return false;
  const EdgeRows rows = countEdgeRows(outline, toArea, size.height());
  const double atHand = rows.all / size.height();
  const double stepping = (rule.isHard ? 7 : 35) * rows.all + 0.4 * count * atHand;
  if (stepping > limit || rule.isHard) return stepping > limit;

  // Overlapping edges make few runs, and only a scan can tell. One row in sixteen is enough.
  constexpr double kPerTurn = 2;
  constexpr int kEvery = 16;
  if (stepping + 2 * kPerTurn * rows.slanted * atHand <= limit) return false;
  Raggedness ragged;
  scan(outline, toArea.postScale(1, 1.f / kEvery), {size.width(), size.height() / kEvery + 1},
       {rule.isEvenOdd, true}, ragged);
  return stepping + kPerTurn * kEvery * ragged.sum * rows.slanted / rows.all > limit;
}

}  // namespace sd::raster
