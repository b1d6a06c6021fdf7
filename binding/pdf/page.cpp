#include "pdf/page.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "include/core/SkPathEffect.h"
#include "pdf/ink.h"
#include "pdf/text.h"
#include "skia_private/limited_path_effect.h"
#include "vector/segments.h"
#include "vector/writer.h"

namespace sd::pdf {
namespace {

using vector::Attempt;

constexpr int kMaxLayerDepth = 32;
// Readers keep places in floats or in fixed point, and lose their way beyond this.
constexpr SkRect kSafeArea = {-1e7, -1e7, 1e7, 1e7};
// A dash that is finer than this, in points, would be rounded away.
constexpr float kFinestDash = 0.05f;

const char* nameOf(SkBlendMode mode) {
  constexpr std::pair<SkBlendMode, const char*> kNames[] = {
      {SkBlendMode::kMultiply, "Multiply"},     {SkBlendMode::kScreen, "Screen"},
      {SkBlendMode::kOverlay, "Overlay"},       {SkBlendMode::kDarken, "Darken"},
      {SkBlendMode::kLighten, "Lighten"},       {SkBlendMode::kColorDodge, "ColorDodge"},
      {SkBlendMode::kColorBurn, "ColorBurn"},   {SkBlendMode::kHardLight, "HardLight"},
      {SkBlendMode::kSoftLight, "SoftLight"},   {SkBlendMode::kDifference, "Difference"},
      {SkBlendMode::kExclusion, "Exclusion"},   {SkBlendMode::kHue, "Hue"},
      {SkBlendMode::kSaturation, "Saturation"}, {SkBlendMode::kColor, "Color"},
      {SkBlendMode::kLuminosity, "Luminosity"}};
  for (const auto& [known, name] : kNames) {
    if (known == mode) return name;
  }
  return nullptr;
}

bool isEvenOdd(const SkPath& path) { return path.getFillType() == SkPathFillType::kEvenOdd; }

bool hasContourWithoutLength(const SkPath& path) {
  bool found = false, isPoint = false;
  SkPoint start{};
  vector::forEachSegment(path, [&](SkPathVerb verb, std::initializer_list<SkPoint> points) {
    if (verb == SkPathVerb::kMove) {
      found |= std::exchange(isPoint, true);
      start = *points.begin();
    }
    for (const SkPoint& point : points) isPoint &= point == start;
  });
  return found || isPoint;
}

// A path that is only filled or clipped to, in the page's coordinates.
void addArea(Words& out, const SkPath& path) {
  SkRect box;
  if (!path.isRect(&box)) {
    out << path;
    return;
  }
  if (!box.intersect(kSafeArea)) box.setEmpty();
  out << box.x() << box.y() << box.width() << box.height() << "re";
}

void addLineStyle(Words& out, const SkPaint& paint, float scale) {
  // The caps and joins have Skia's numbers.
  out << paint.getStrokeWidth() * scale << "w";
  if (paint.getStrokeCap()) out << int(paint.getStrokeCap()) << "J";
  const bool isMitred = paint.getStrokeJoin() == SkPaint::kMiter_Join;
  if (!isMitred) out << int(paint.getStrokeJoin()) << "j";
  if (isMitred && paint.getStrokeMiter() != 10) out << std::max(1.f, paint.getStrokeMiter()) << "M";
  if (!paint.getPathEffect()) return;
  const DashInfo dash = *asADash(*paint.getPathEffect());
  out << "[";
  for (const float interval : dash.intervals) out.exactly(interval * scale);
  out << "]" << dash.phase * scale << "d";
}

// A run of spaces in another font; nothing for any other run. Fallback takes the spaces between
// Arabic words from the first font, and PDF.js puts words in order only within one font.
std::optional<vector::GlyphRun> spacesIn(const SkFont& font, const vector::GlyphRun& run) {
  if (run.text.empty() || run.text.find_first_not_of(' ') != run.text.npos) return {};
  const SkGlyphID space = font.unicharToGlyph(' ');
  if (!space || !font.getBounds(space, nullptr).isEmpty() ||
      !run.font.getBounds(run.glyphs[0], nullptr).isEmpty())
    return {};
  vector::GlyphRun moved = run;
  moved.font = font;
  std::ranges::fill(moved.glyphs, space);
  return moved;
}

class Writer final : public vector::Writer {
 public:
  Writer(Resources& resources, const vector::Drawing& drawing, const SkMatrix& toPage,
         const Cancel& cancel)
      : vector::Writer(drawing,
                       {resources.density, kMaxLayerDepth, /*masksByLayer=*/true, /*patches=*/true},
                       &cancel),
        resources_(resources),
        toPage_(toPage),
        page_(toPage.mapRect(drawing.bounds())) {}

 private:
  static std::string saved(std::string_view state, std::string_view piece) {
    return (Words() << "q" << state << piece).append("Q\n").take();
  }

  std::string drawGroup(const std::string& piece, const SkRect& box) {
    return pdf::nameOf(Resource::External, resources_.addGroup(piece, box)) + " Do";
  }

  bool canBlend(SkBlendMode mode) const override { return nameOf(mode); }

  std::string blended(SkBlendMode mode, const std::string& piece) override {
    return saved(resources_.setState(std::string("/BM/") + nameOf(mode)), piece);
  }

  // Outside a group, a mask inside the piece would take the place of this one.
  std::string masked(Mask kind, const std::string& mask, const std::string& piece) override {
    const auto state =
        resources_.setMask(kind == Mask::Alpha ? "Alpha" : "Luminosity", mask, page_);
    return saved(state, drawGroup(piece, page_));
  }

  std::string clippedTo(const SkPath& path, const std::string& piece) override {
    if (path.isEmpty()) return "";
    Words clip;
    addArea(clip, path.makeTransform(toPage_));
    return saved(clip.append(isEvenOdd(path) ? "W* n" : "W n").take(), piece);
  }

  std::string grouped(const std::string& piece, float opacity, const SkRect& reach) override {
    if (piece.empty()) return "";
    const std::string group = drawGroup(piece, toPage_.mapRect(reach));
    return saved(resources_.setOpacity(opacity), group);
  }

  bool canStroke(const SkPath& path, const SkPaint& paint) const override {
    // Readers disagree about the caps of a point.
    if (paint.getStrokeCap() != SkPaint::kButt_Cap && hasContourWithoutLength(path)) return false;
    if (!paint.getPathEffect()) return true;
    const auto dash = asADash(*paint.getPathEffect());
    return dash && !(paint.getStrokeCap() == SkPaint::kSquare_Cap &&
                     std::ranges::count(dash->intervals, 0));
  }

  // The part of the page that a draw within these bounds of its own can reach.
  SkRect areaOf(const SkRect& bounds, const SkPaint& paint, const SkMatrix& toPage) const {
    SkRect storage;
    SkRect area = paint.canComputeFastBounds()
                      ? toPage.mapRect(paint.computeFastBounds(bounds, &storage))
                      : page_;
    if (!area.isFinite()) return page_;
    return area.intersect(page_) ? area : SkRect::MakeEmpty();
  }

  Attempt shape(const SkPath& path, const SkPaint& paint, const SkMatrix& matrix) override {
    const SkMatrix toPage = toPage_ * matrix;
    const SkRect area = areaOf(path.getBounds(), paint, toPage);
    if (area.isEmpty() || path.isEmpty()) return "";
    const SkPath placed = path.makeTransform(toPage);
    const bool isFill = paint.getStyle() == SkPaint::kFill_Style;
    const SkRect& reach = placed.getBounds();
    const bool isSafe = reach.fLeft > kSafeArea.fLeft && reach.fTop > kSafeArea.fTop &&
                        reach.fRight < kSafeArea.fRight && reach.fBottom < kSafeArea.fBottom;
    if (!isSafe && !(isFill && placed.isRect(nullptr))) return {};
    const float scale = toPage.getMaxScale();
    if (const SkPathEffect* effect = paint.getPathEffect()) {
      const auto intervals = asADash(*effect)->intervals;
      if (std::accumulate(intervals.begin(), intervals.end(), 0.f) * scale < kFinestDash) return {};
    }
    const auto ink = inkOf(resources_, paint, {toPage, area, cancel_});
    if (!ink) return {};

    Words out;
    if (isFill) {
      addArea(out, placed);
      out.append(isEvenOdd(path) ? "f*\n" : "f\n");
      return ink->isOnlyColor ? ink->operators + " " + out.take()
                              : saved(ink->operators, out.take());
    }
    addLineStyle(out, paint, scale);
    if (toPage.isSimilarity()) {
      out << placed;
    } else {
      // The pen is no longer round. The path is still written at about its size on the page.
      out << toPage * SkMatrix::Scale(1 / scale, 1 / scale) << "cm" << path.makeScale(scale, scale);
    }
    return saved(ink->operators, out.append("S").take());
  }

  std::string show(const vector::GlyphRun& run, const vector::Draw& draw, bool isHidden) {
    const SkMatrix toPage =
        toPage_ * draw.matrix * SkMatrix::Translate(draw.as<vector::Glyphs>()->origin);
    const auto spaces = spacesIn(lastFont_, run);
    if (!spaces) lastFont_ = run.font;
    return showText(resources_, spaces ? *spaces : run, {toPage, draw.paint.getColor(), isHidden},
                    cancel_);
  }

  Attempt text(const vector::GlyphRun& run, const vector::Draw& draw) override {
    const SkPaint& paint = draw.paint;
    if (paint.getStyle() != SkPaint::kFill_Style || paint.getPathEffect()) return {};
    const auto& own = *draw.as<vector::Glyphs>();
    const SkMatrix toPage = toPage_ * draw.matrix;
    const SkRect area = areaOf(own.blob->bounds().makeOffset(own.origin), paint, toPage);
    if (area.isEmpty()) return "";
    const auto ink = inkOf(resources_, paint, {toPage, area, cancel_});
    if (!ink) return {};
    const std::string shown = show(run, draw, false);
    return ink->isOnlyColor ? ink->operators + " " + shown : saved(ink->operators, shown);
  }

  std::string hiddenText(const vector::GlyphRun& run, const vector::Draw& draw) override {
    return draw.matrix.isFinite() && !draw.matrix.hasPerspective() ? show(run, draw, true) : "";
  }

  std::string image(const SkImage& image, const SkMatrix& matrix, float opacity,
                    bool isSmooth) override {
    const SkMatrix toPage = toPage_ * matrix;
    if (!toPage.invert() || !toPage.mapRect(SkRect::Make(image.bounds())).intersects(page_))
      return "";
    const std::string drawn = resources_.images.draw(
        resources_.file, image, toPage, {isSmooth, matrix.getMinScale() >= 2}, cancel_);
    return opacity < 1 ? saved(resources_.setOpacity(opacity), drawn) : drawn;
  }

  std::string standIn(const SkImage& pixels, const SkRect& box) override {
    return image(pixels, SkMatrix::RectToRectOrIdentity(SkRect::Make(pixels.bounds()), box), 1,
                 true);
  }

  Resources& resources_;
  const SkMatrix toPage_;
  const SkRect page_;
  SkFont lastFont_;
};

}  // namespace

std::string writeContent(Resources& resources, const vector::Drawing& drawing,
                         const SkMatrix& toPage, const Cancel& cancel) {
  return Writer(resources, drawing, toPage, cancel).content();
}

}  // namespace sd::pdf
