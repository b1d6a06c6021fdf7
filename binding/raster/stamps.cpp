#include "raster/stamps.h"

#include <bit>

namespace sd::raster {
namespace {

constexpr int kMostPoints = 24, kLongestSide = 40;
// Where they are drawn, about the pixel of the first point. It is empty between them.
constexpr SkIRect kSheet{-56, -48, 56, 48};
constexpr float kFarthest = 1 << 16;
constexpr size_t kFewestEntries = 16, kMostEntries = 4096, kMostStored = 1 << 17;

// In parts of a pixel: the place of the first point, and those of the others from there.
constexpr int kPlaces = 16, kFineness = 128;

int nearest(float value) { return static_cast<int>(value + (value < 0 ? -0.5f : 0.5f)); }

int padded(int width) { return (width + 7) & ~7; }

// Markers are round or have an upright axis. A map's small polygons, which never come again, seldom
// are. Two points are enough to tell.
bool isLikeMarker(const SkPath& path) {
  if (!path.conicWeights().empty()) return true;
  const SkRect& bounds = path.getBounds();
  const float slack = (bounds.width() + bounds.height()) / 256;
  const auto points = path.points();
  auto hasMirror = [&](SkPoint p) {
    const SkPoint mirror{bounds.left() + bounds.right() - p.x(), p.y()};
    return std::ranges::any_of(points, [&](SkPoint q) {
      return std::abs(q.x() - mirror.x()) + std::abs(q.y() - mirror.y()) <= slack;
    });
  };
  return hasMirror(points.front()) && hasMirror(points[points.size() / 2]);
}

uint32_t hashOf(const std::vector<int32_t>& key) {
  uint32_t sum = 0, factor = 0x9e37'79b9;
  for (const uint32_t word : key) sum += (word ^ word >> 15) * (factor += 0x3c6e'f372);
  return (sum ^ sum >> 16) * 0x85eb'ca6b >> 16;
}

}  // namespace

bool Stamps::suits(const SkPath& path, const SkPaint& paint, const SkRect& area) {
  return path.countPoints() <= kMostPoints && !path.isEmpty() && !paint.getPathEffect() &&
         std::max(area.width(), area.height()) <= kLongestSide &&
         std::max(std::abs(area.x()), std::abs(area.y())) < kFarthest && isLikeMarker(path);
}

std::optional<Stamps::Stamp> Stamps::find(const SkPath& path, const SkPaint& paint, float opacity,
                                          const SkMatrix& toDevice) {
  const auto points = path.points();
  const SkPoint first = toDevice.mapPointAffine(points[0]);
  const SkIPoint place{nearest(first.x() * kPlaces), nearest(first.y() * kPlaces)};
  const SkIPoint part{place.x() & (kPlaces - 1), place.y() & (kPlaces - 1)};
  const float a = toDevice.getScaleX(), b = toDevice.getSkewY();
  const float c = toDevice.getSkewX(), d = toDevice.getScaleY();

  const bool isFill = paint.getStyle() == SkPaint::kFill_Style;
  const auto verbs = path.verbs();
  const auto weights = path.conicWeights();
  key_.resize(2 * points.size() + verbs.size() + weights.size() + (isFill ? 1 : 9));
  int32_t* word = key_.data();
  for (const SkPoint point : points) {
    const SkVector v = (point - points[0]) * kFineness;
    *word++ = part.x() * (kFineness / kPlaces) + nearest(a * v.x() + c * v.y());
    *word++ = part.y() * (kFineness / kPlaces) + nearest(b * v.x() + d * v.y());
  }
  for (const SkPathVerb verb : verbs) *word++ = static_cast<int>(verb);
  for (const float weight : weights) *word++ = std::bit_cast<int32_t>(weight);
  if (!isFill) {
    for (const float value :
         {a, b, c, d, paint.getStrokeWidth(), paint.getStrokeMiter(), opacity}) {
      *word++ = std::bit_cast<int32_t>(value);
    }
    *word++ = paint.getStrokeCap() << 8 | paint.getStrokeJoin();
  }
  *word = points.size() << 8 | paint.getStyle() << 4 | static_cast<int>(path.getFillType());

  // The table grows with use, so that a few draws pay for no more than a few entries.
  if (entries_.size() < kMostEntries && store_.size() >= 16 * entries_.size()) {
    entries_.assign(std::max(kFewestEntries, 16 * entries_.size()), {});
    store_.reserve(entries_.size() < kMostEntries ? 32 * entries_.size() : 2 * kMostStored);
  }
  Entry& entry = entries_[hashOf(key_) & (entries_.size() - 1)];
  if (!std::ranges::equal(key_, std::span(store_).subspan(entry.at, entry.keySize)) &&
      !make(entry, path, paint, opacity, toDevice)) {
    return std::nullopt;
  }
  const int width = padded(entry.area.width());
  const SkIPoint pixel = place - part;
  return Stamp{{SkImageInfo::MakeA8(width, entry.area.height()),
                store_.data() + entry.at + entry.keySize, size_t(width)},
               entry.area.makeOffset(pixel.x() / kPlaces, pixel.y() / kPlaces)};
}

// Draws from the key's points and not the path's, so that equal keys have equal masks.
bool Stamps::make(Entry& entry, const SkPath& path, const SkPaint& paint, float opacity,
                  const SkMatrix& toDevice) {
  SkMatrix toPixels;
  if (paint.getStyle() != SkPaint::kFill_Style) {
    toPixels = SkMatrix(toDevice).setTranslateX(0).setTranslateY(0);
  }
  const auto toLocal = toPixels.invert();
  if (!toLocal) return false;
  SkPoint points[kMostPoints];
  const size_t count = path.countPoints();
  for (size_t i = 0; i < count; ++i) {
    points[i] =
        toLocal->mapPointAffine(SkPoint::Make(key_[2 * i], key_[2 * i + 1]) * (1.f / kFineness));
  }
  const SkPath moved =
      SkPath::Raw({points, count}, path.verbs(), path.conicWeights(), path.getFillType());
  auto area = Figure{&moved}.area(toPixels, paint, kSheet.makeInset(9, 1));
  if (!area || area->isEmpty()) return false;
  // Skia may round an edge into the next pixel.
  area->outset(1, 1);

  if (!canvas_) {
    sheet_.reset(kSheet);
    canvas_ = SkCanvas::MakeRasterDirect(sheet_.pixmap().info(), sheet_.data(), kSheet.width());
  }
  SkPaint outline = outlineOnly(paint);
  outline.setAlphaf(opacity);
  canvas_->setMatrix(toPixels.postTranslate(-kSheet.left(), -kSheet.top()));
  canvas_->drawPath(moved, outline);

  if (store_.size() > kMostStored) {
    std::ranges::fill(entries_, Entry{});
    store_.clear();
  }
  const size_t at = store_.size(), width = padded(area->width());
  store_.insert(store_.end(), key_.begin(), key_.end());
  store_.resize(store_.size() + width * area->height() / sizeof(int32_t));
  auto* mask = reinterpret_cast<uint8_t*>(&store_[at + key_.size()]);
  for (int y = area->top(); y < area->bottom(); ++y, mask += width) {
    std::swap_ranges(mask, mask + width, sheet_.at(area->left(), y));
  }
  entry = {uint32_t(at), uint32_t(key_.size()), *area};
  return true;
}

}  // namespace sd::raster
