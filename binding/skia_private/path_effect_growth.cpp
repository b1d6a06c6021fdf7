#include "skia_private/path_effect_growth.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "include/core/SkContourMeasure.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkRegion.h"
#include "include/effects/Sk1DPathEffect.h"

namespace sd {
namespace {

// The most points that an effect may make from one shape. Stroking multiplies them afterwards.
constexpr size_t kMaxFilledPoints = 1 << 24;
constexpr size_t kMaxStrokedPoints = 1 << 22;

// Skia finds the cells of an area as a region. It does so in tiles, each of which goes through the
// whole shape and the result so far.
constexpr double kTileSide = 16383;
constexpr double kMaxCellsAcross = 1 << 21;
constexpr double kMaxTileWork = 1 << 28;

// Skia abandons a whole shape at the 100,000th stamp of one contour.
constexpr double kMaxStampsInContour = 99'000;
constexpr double kStampsInPiece = 1024;

// Adds up a measure of the lines through the control points, which bounds that of the curves.
template <class Measure>
double sumOverEdges(const SkPath& path, bool forceClose, Measure measure) {
  double sum = 0;
  SkPath::Iter iter(path, forceClose);
  while (const auto segment = iter.next()) {
    const auto points = segment->fPoints;
    for (size_t i = 1; i < points.size(); ++i) sum += measure(points[i - 1], points[i]);
  }
  return sum;
}

double rowsCrossed(SkPoint a, SkPoint b) { return std::abs(std::round(a.fY) - std::round(b.fY)); }

double countCells(const SkPath& cells) {
  SkRegion region;
  region.setPath(cells, SkRegion(cells.getBounds().round()));
  double count = 0;
  for (SkRegion::Iterator iter(region); !iter.done(); iter.next())
    count += double(iter.rect().width64()) * iter.rect().height64();
  return count;
}

double pointsOfStamp(std::span<const uint32_t> words) {
  const auto stamp = SkPath::ReadFromMemory(words.data(), words.size_bytes());
  return std::max<double>(1, stamp ? stamp->countPoints() : words.size());
}

}  // namespace

Growth::Growth(std::string_view name, std::span<const uint32_t> fields) {
  if (name == "SkCornerPathEffect") {
    pointsEach_ = 3;
  } else if (name == "SkDiscretePathEffect") {
    kind_ = Kind::Discrete;
    step_ = std::bit_cast<float>(fields[0]);
  } else if (name == "SkPath1DPathEffect") {
    kind_ = Kind::Stamps;
    step_ = std::bit_cast<float>(fields[0]);
    const bool bendsLines = fields.back() == SkPath1DPathEffect::kMorph_Style;
    pointsEach_ = pointsOfStamp(fields.subspan(1)) * (bendsLines ? 2 : 1);
  } else if (name == "SkLine2DPathEffect" || name == "SkPath2DPathEffect") {
    const auto inverse = SkMatrix().set9(reinterpret_cast<const float*>(fields.data())).invert();
    if (!inverse) return;
    toCells_ = *inverse;
    kind_ = name == "SkLine2DPathEffect" ? Kind::Hatch : Kind::Lattice;
    if (kind_ == Kind::Lattice) pointsEach_ = pointsOfStamp(fields.subspan(9));
  }
}

std::optional<std::string> Growth::refusal(const SkPath& src, const SkStrokeRec& rec,
                                           size_t made) const {
  const bool stroked = kind_ == Kind::Hatch || (kind_ != Kind::Stamps && rec.needToApply());
  const size_t limit = stroked ? kMaxStrokedPoints : kMaxFilledPoints;
  const auto fits = [&](double repeats) { return made + repeats * pointsEach_ <= limit; };
  const auto tooMany = [&] {
    return "The path effect would make more than " + std::to_string(limit) +
           " points from this shape; use a coarser pattern or a smaller shape";
  };
  const double points = src.countPoints();

  if (kind_ == Kind::Other) return fits(points) ? std::nullopt : std::optional(tooMany());
  if (kind_ == Kind::Discrete || kind_ == Kind::Stamps) {
    const bool closes = kind_ == Kind::Discrete && rec.isFillStyle();
    const double steps = sumOverEdges(src, closes, SkPoint::Distance) / step_;
    // Each contour can have one stamp more; one that is too short to roughen is kept as it is.
    const double more =
        kind_ == Kind::Stamps ? std::ranges::count(src.verbs(), SkPathVerb::kMove) : points;
    return fits(steps + more) ? std::nullopt : std::optional(tooMany());
  }

  const SkPath cells = src.makeTransform(toCells_);
  if (!src.isFinite()) return std::nullopt;
  const double columns = cells.getBounds().width() + 1.0, rows = cells.getBounds().height() + 1.0;
  // Each time that an edge crosses a row of cells, a run of them starts or ends.
  const double runEnds =
      sumOverEdges(cells, true, rowsCrossed) + (src.isInverseFillType() ? 2 * rows : 0);
  if (!cells.isFinite() || !(made + std::min(runEnds, columns * rows) <= limit)) return tooMany();
  const double tiles = std::ceil(columns / kTileSide) * std::ceil(rows / kTileSide);
  if (std::max(columns, rows) > kMaxCellsAcross || tiles * (points + runEnds) > kMaxTileWork) {
    return "The path effect's grid is too fine for a shape of this size and detail; use a coarser "
           "pattern, or draw the shape in parts";
  }
  if (kind_ == Kind::Hatch || fits(columns * rows) || fits(countCells(cells))) return std::nullopt;
  return tooMany();
}

SkPath Growth::inPieces(const SkPath& src) const {
  const auto isShort = [&](double length) { return length / step_ <= kMaxStampsInContour; };
  if (kind_ != Kind::Stamps || isShort(sumOverEdges(src, false, SkPoint::Distance))) return src;
  SkPathBuilder pieces;
  SkContourMeasureIter contours(src, false);
  while (const auto contour = contours.next()) {
    const double length = contour->length();
    const double piece = isShort(length) ? length : kStampsInPiece * step_;
    // A piece stops just short, or rounding could give it the first stamp of the next as well.
    const double gap = isShort(length) ? 0 : step_ / 64;
    for (double start = 0; start < length; start += piece)
      (void)contour->getSegment(start, start + piece - gap, &pieces, true);
  }
  return pieces.detach();
}

}  // namespace sd
