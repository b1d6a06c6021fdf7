#include "vector/writer.h"

#include <algorithm>

#include "include/core/SkColorFilter.h"
#include "include/core/SkData.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathEffect.h"
#include "include/core/SkPathUtils.h"
#include "include/core/SkPixmap.h"
#include "include/effects/SkLumaColorFilter.h"
#include "include/pathops/SkPathOps.h"
#include "vector/glyphs.h"

namespace sd::vector {
namespace {

// Each nests all that came before it one deeper, and readers limit nesting.
constexpr size_t kMaxMasks = 8;

const Cancel kNever;

bool hasEffects(const SkPaint& paint) {
  return paint.getImageFilter() || paint.getMaskFilter() || paint.getColorFilter();
}

bool needsPixels(const Clip& clip) { return clip.shader || clip.path.isInverseFillType(); }

bool isGrey(const SkColor4f& color) { return color.fR == color.fG && color.fG == color.fB; }

bool drawsOnlyGreys(const Draw& draw) {
  if (draw.as<Bitmap>() || draw.as<Unusual>()) return false;
  if (draw.paint.getColorFilter() || draw.paint.getImageFilter()) return false;
  if (!draw.paint.getShader()) return isGrey(draw.paint.getColor4f());
  const auto gradient = inspectGradient(*draw.paint.getShader());
  return gradient && std::ranges::all_of(gradient->colors, isGrey);
}

// Whether the range is a layer that keeps what is below it by its alpha or by its luminance.
// Formats weigh red, green and blue differently, and agree on greys.
bool isMask(Draws range) {
  const Draw& draw = range[0];
  if (!draw.as<LayerStart>() || draw.paint.asBlendMode() != SkBlendMode::kDstIn ||
      draw.paint.getImageFilter() || draw.clip != kNoClip)
    return false;
  const SkColorFilter* filter = draw.paint.getColorFilter();
  return !filter || (filter->serialize()->equals(SkLumaColorFilter::Make()->serialize().get()) &&
                     std::ranges::all_of(range.subspan(1), drawsOnlyGreys));
}

Draws firstOf(Draws draws, size_t at) { return draws.subspan(at, draws[at].extent()); }

}  // namespace

Writer::Writer(const Drawing& drawing, const Abilities& abilities, const Cancel* cancel)
    : drawing_(drawing), cancel_(cancel ? *cancel : kNever), abilities_(abilities) {}

std::string Writer::content() { return sequence(drawing_.finished(), 0); }

Writer::Mixing Writer::mixingOf(Draws range) const {
  const Draw& draw = range[0];
  const SkPaint& paint = draw.paint;
  const auto mode = paint.asBlendMode();
  const auto* layer = draw.as<LayerStart>();
  if (layer && (layer->backdrop || (layer->flags & SkCanvas::kInitWithPrevious_SaveLayerFlag)))
    return Mixing::Flatten;
  if (mode == SkBlendMode::kSrcOver || (mode && canBlend(*mode))) return Mixing::Over;
  if (mode == SkBlendMode::kDstOver) return Mixing::Under;
  if (abilities_.masksByLayer && isMask(range)) return Mixing::Mask;
  const bool isSolid =
      (draw.as<SkPath>() || draw.as<Glyphs>()) && !paint.getShader() && !hasEffects(paint);
  if (isSolid && mode == SkBlendMode::kSrc)
    return paint.getAlphaf() == 1 ? Mixing::Over : Mixing::Replace;
  return isSolid && (mode == SkBlendMode::kClear || mode == SkBlendMode::kDstOut) ? Mixing::Erase
                                                                                  : Mixing::Flatten;
}

// Draws on one transparent backdrop: the whole canvas, or a layer.
std::string Writer::sequence(Draws draws, int depth) {
  // Nothing before `start` shows, and pixels are needed up to `flattened`.
  size_t start = 0, flattened = 0, masks = 0;
  std::vector<Mixing> mixings(draws.size());
  for (size_t i = 0; i < draws.size(); i += draws[i].extent()) {
    Mixing& mixing = mixings[i] = mixingOf(firstOf(draws, i));
    if (drawing_.erasesAll(draws[i])) {
      start = flattened = i;
      masks = 0;
    } else if (mixing >= Mixing::Erase && mixing != Mixing::Flatten && ++masks > kMaxMasks) {
      mixing = Mixing::Flatten;
    }
    if (mixing != Mixing::Flatten) continue;
    flattened = i + draws[i].extent();
    if (!abilities_.patches) masks = 0;
  }
  const Draws needPixels = draws.subspan(start, flattened - start);

  std::string done = abilities_.patches ? "" : pixels(needPixels, false);
  SkRect patch = SkRect::MakeEmpty();
  bool hasBlended = false;
  // Neighbours with the same clip share it.
  std::string pending;
  int pendingClip = kNoClip;
  const auto flush = [&] { done += clipped(pendingClip, std::exchange(pending, "")); };
  for (size_t i = abilities_.patches ? start : flattened; i < draws.size();
       i += draws[i].extent()) {
    cancel_.check();
    const Draws range = firstOf(draws, i);
    const Draw& draw = draws[i];
    const Mixing mixing = mixings[i];
    const auto mode = draw.paint.asBlendMode();
    if (draw.clip != pendingClip || mode != SkBlendMode::kSrcOver || mixing != Mixing::Over)
      flush();

    if (mixing == Mixing::Flatten) {
      patch.join(StandIn(drawing_, range, false).reach());
      done += hiddenTextIn(range);
      if (i + range.size() == flattened) done = patched(done, needPixels, patch);
      continue;
    }
    if (mixing == Mixing::Mask) {
      const Mask kind = draw.paint.getColorFilter() ? Mask::Luminance : Mask::Alpha;
      done = masked(kind, layer(range, depth), done);
      continue;
    }
    if (mixing >= Mixing::Erase && !done.empty()) done = erased(draw, done);
    if (mixing == Mixing::Erase) continue;

    const std::string piece =
        draw.paint.getAlphaf() == 0 ? hiddenTextIn(range.first(1)) : single(range, depth);
    if (mixing == Mixing::Under) {
      // What has been blended must not meet this as its backdrop.
      if (std::exchange(hasBlended, false)) done = grouped(done, 1, drawing_.bounds());
      done.insert(0, clipped(draw.clip, piece));
    } else if (mode != SkBlendMode::kSrcOver && canBlend(*mode)) {
      // SVG isolates a clipped group, so the blending goes outside it.
      if (!piece.empty()) done += blended(*mode, clipped(draw.clip, piece));
      hasBlended = true;
    } else {
      pendingClip = draw.clip;
      pending += piece;
    }
  }
  flush();
  return done;
}

// What `draws` give inside the box, and the vectors around it. Their text stays there to be found.
std::string Writer::patched(const std::string& vectors, Draws draws, const SkRect& box) {
  if (box.isEmpty()) return vectors;
  const auto image = StandIn(drawing_, draws, false).render(box, abilities_.density, cancel_);
  // Cutting a hole can leave a faint line around it, and an opaque patch needs none.
  if (SkPixmap pixmap; image->peekPixels(&pixmap) && pixmap.computeIsOpaque())
    return vectors + standIn(*image, box);
  const std::string around = clippedAround(SkPath::Rect(box), vectors);
  return around + standIn(*image, box);
}

std::string Writer::clippedAround(const SkPath& convex, const std::string& piece) {
  return clippedTo(
      SkPathBuilder(SkPathFillType::kEvenOdd).addRect(drawing_.bounds()).addPath(convex).detach(),
      piece);
}

std::string Writer::erased(Draw draw, const std::string& backdrop) {
  const bool isPartial = draw.paint.asBlendMode() == SkBlendMode::kDstOut;
  // Readers draw a clip far sooner than a mask.
  const SkPath* path = draw.as<SkPath>();
  if (path && !isPartial && draw.clip == kNoClip && draw.paint.getStyle() == SkPaint::kFill_Style &&
      !draw.paint.getPathEffect() && !path->isInverseFillType() && path->isConvex()) {
    const SkPath hole = path->makeTransform(draw.matrix);
    const SkRect near = drawing_.bounds().makeOutset(drawing_.size.width(), drawing_.size.height());
    if (near.contains(hole.getBounds())) return clippedAround(hole, backdrop);
  }
  draw.paint.setColor4f({0, 0, 0, isPartial ? draw.paint.getAlphaf() : 1});
  const auto keep =
      shape(SkPath::Rect(drawing_.bounds()), SkPaint(SkColors::kWhite), SkMatrix::I());
  return masked(Mask::Luminance, *keep + clipped(draw.clip, single({&draw, 1}, 0)), backdrop);
}

std::string Writer::clipped(int index, std::string piece) {
  for (; index != kNoClip && !piece.empty(); index = drawing_.clips[index].parent) {
    const Clip& clip = drawing_.clips[index];
    if (!needsPixels(clip)) piece = clippedTo(clip.path, piece);
  }
  return piece;
}

// One draw or layer, without its blending and the paths that clip it.
std::string Writer::single(Draws range, int depth) {
  const Draw& draw = range[0];
  if (!draw.matrix.isFinite()) return "";
  bool isExpressible = !hasEffects(draw.paint) && !draw.matrix.hasPerspective();
  for (int i = draw.clip; i != kNoClip; i = drawing_.clips[i].parent)
    isExpressible &= !needsPixels(drawing_.clips[i]);
  Attempt piece;
  if (isExpressible) {
    if (const auto* path = draw.as<SkPath>()) piece = outline(*path, draw);
    if (draw.as<Glyphs>()) piece = glyphs(draw);
    if (draw.as<Bitmap>()) piece = bitmap(draw);
    if (draw.as<LayerStart>() && depth < abilities_.maxLayerDepth) piece = layer(range, depth);
  }
  if (piece) return *std::move(piece);
  const std::string shown = pixels(range, true);
  return shown + hiddenTextIn(range);
}

std::string Writer::layer(Draws range, int depth) {
  const Draw& draw = range[0];
  std::string content = depth < abilities_.maxLayerDepth
                            ? sequence(range.subspan(1, range.size() - 2), depth + 1)
                            : pixels(range.subspan(1, range.size() - 2), false);
  SkRect reach = drawing_.bounds();
  // Skia ignores the bounds of a layer that also changes what it does not cover.
  if (const auto& bounds = draw.as<LayerStart>()->bounds; bounds && !isMask(range)) {
    const SkRect own = SkRect::Make(draw.matrix.mapRect(*bounds).roundOut());
    content = clippedTo(SkPath::Rect(own), content);
    if (!reach.intersect(own)) return "";
  }
  return grouped(content, draw.paint.getAlphaf(), reach);
}

bool Writer::isPlain(const SkPath& path, const SkPaint& paint) const {
  if (paint.getStyle() == SkPaint::kFill_Style) return !paint.getPathEffect();
  return paint.getStyle() == SkPaint::kStroke_Style && paint.getStrokeWidth() > 0 &&
         canStroke(path, paint);
}

Attempt Writer::outline(SkPath path, const Draw& draw) {
  SkPaint paint = draw.paint;
  SkMatrix matrix = draw.matrix;
  if (!path.isFinite()) return "";
  if (path.isInverseFillType()) {
    const auto inverse = matrix.invert();
    if (!inverse || paint.getStyle() != SkPaint::kFill_Style || paint.getPathEffect()) return {};
    const auto rest =
        Op(SkPath::Rect(inverse->mapRect(drawing_.bounds())), path, kIntersect_SkPathOp);
    if (!rest || rest->isInverseFillType()) return {};
    path = *rest;
  }
  if (path.isEmpty()) return "";
  if (!isPlain(path, paint)) {
    SkPathBuilder result;
    const bool isFill = skpathutils::FillPathWithPaint(path, paint, &result, nullptr, matrix);
    path = result.detach();
    paint.setPathEffect(nullptr);
    paint.setStroke(!isFill);
    if (!isFill) {
      // A hairline is one pixel wide whatever the matrix.
      path = path.makeTransform(matrix);
      if (paint.getShader()) paint.setShader(paint.getShader()->makeWithLocalMatrix(matrix));
      matrix.reset();
      paint.setStrokeWidth(1);
    }
  }
  return shape(path, paint, matrix);
}

Attempt Writer::glyphs(const Draw& draw) {
  const Glyphs& own = *draw.as<Glyphs>();
  const auto runs = inspectBlob(*own.blob);
  if (!runs) return {};
  std::string pieces;
  for (const GlyphRun& run : *runs) {
    if (const auto piece = text(run, draw)) {
      pieces += *piece;
      continue;
    }
    const auto path = outlineOf(run, own.origin);
    const auto piece = path ? outline(*path, draw) : std::nullopt;
    if (!piece) return {};
    pieces += *piece;
    if (!own.isEcho) pieces += hiddenText(run, draw);
  }
  return pieces;
}

Attempt Writer::bitmap(const Draw& draw) {
  const auto& [picture, source, destination, sampling] = *draw.as<Bitmap>();
  if (picture->isAlphaOnly()) return {};
  const SkMatrix matrix = draw.matrix * SkMatrix::RectToRectOrIdentity(source, destination);
  const std::string piece =
      image(*picture, matrix, draw.paint.getAlphaf(), sampling != SkSamplingOptions());
  return source.contains(SkRect::Make(picture->bounds()))
             ? piece
             : clippedTo(SkPath::Rect(destination).makeTransform(draw.matrix), piece);
}

std::string Writer::pixels(Draws range, bool alone) {
  if (range.empty()) return "";
  const StandIn stand(drawing_, range, alone);
  const SkRect& box = stand.reach();
  return box.isEmpty() ? "" : standIn(*stand.render(box, abilities_.density, cancel_), box);
}

// Blurred text is taken for a shadow, and is not to be found.
std::string Writer::hiddenTextIn(Draws range) {
  std::string pieces;
  for (const Draw& draw : range) {
    const auto* own = draw.as<Glyphs>();
    if (!own || own->isEcho || draw.paint.getMaskFilter()) continue;
    for (const GlyphRun& run : inspectBlob(*own->blob).value_or(std::vector<GlyphRun>()))
      pieces += hiddenText(run, draw);
  }
  return pieces;
}

}  // namespace sd::vector
