// Regions from paths that are both tall and detailed, which Skia would leave empty.
//
// It sets aside room for every edge to cross every row, and gives up if that overflows 31 bits.
// Such a path is done in bands of rows. Clips without antialiasing and 2D path effects need it too.
#include <algorithm>

#include "include/core/SkPath.h"
#include "include/core/SkRegion.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

#ifdef __ELF__

namespace sd {
namespace {

using SetPath = bool (*)(SkRegion*, const SkPath&, const SkRegion&);

// Skia cuts anything taller into tiles by itself.
constexpr int64_t kMaxRowsAtOnce = 32767;

// In words of four bytes, few of which are ever touched.
constexpr int64_t kRoomForBand = 1 << 28;

// Each band goes through all the points. This is about a minute of work.
constexpr double kMaxPointsRead = 4e9;

SkRegion inBands(SetPath setPath, const SkPath& path, const SkIRect& area, int64_t rowsInBand) {
  SkRegion region;
  if (area.height64() <= rowsInBand) {
    setPath(&region, path, SkRegion(area));
    return region;
  }
  SkIRect upper = area, lower = area;
  upper.fBottom = lower.fTop = area.fTop + area.height() / 2;
  region.op(inBands(setPath, path, upper, rowsInBand), inBands(setPath, path, lower, rowsInBand),
            SkRegion::kUnion_Op);
  return region;
}

}  // namespace

INTERCEPT(setPath, "_ZN8SkRegion7setPathERK6SkPathRKS_", bool, SkRegion* region, const SkPath& path,
          const SkRegion& clip) {
  // No path has more edges than points.
  const int64_t wordsInRow = int64_t{path.countPoints()} + 16;
  SkIRect area = path.getBounds().makeOutset(2, 2).roundOut();
  if (!area.intersect(clip.getBounds()) ||
      (std::min(area.height64(), kMaxRowsAtOnce) + 1) * wordsInRow <= INT32_MAX) {
    return skias_setPath(region, path, clip);
  }

  const int64_t rowsInBand = std::max<int64_t>(1, kRoomForBand / wordsInRow);
  if (double(area.height64()) / rowsInBand * wordsInRow > kMaxPointsRead) {
    if (Guard* guard = Guard::current()) {
      guard->refuse(Code::Limit,
                    "This path is too tall and has too many points to be turned into rows of "
                    "pixels; use it in parts, or with fewer points");
    }
    return region->setEmpty();
  }
  const SkPath inside = path.makeFillType(SkPathFillType_ConvertToNonInverse(path.getFillType()));
  return region->op(clip, inBands(skias_setPath, inside, area, rowsInBand),
                    path.isInverseFillType() ? SkRegion::kDifference_Op : SkRegion::kIntersect_Op);
}

}  // namespace sd

#endif
