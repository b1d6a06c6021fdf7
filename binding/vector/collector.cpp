#include "vector/collector.h"

#include <cstring>

#include "include/core/SkColorFilter.h"
#include "include/core/SkDrawable.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPictureRecorder.h"
#include "include/core/SkRegion.h"
#include "include/pathops/SkPathOps.h"
#include "include/utils/SkNWayCanvas.h"

namespace sd::vector {

// Each clip becomes a nested group, and XML readers limit nesting.
constexpr int kMaxClipDepth = 4;

class DrawingTarget::Collector final : public SkNWayCanvas {
 public:
  Collector(Drawing& drawing, Target& target)
      : SkNWayCanvas(drawing.size.width(), drawing.size.height()),
        drawing_(drawing),
        target_(target) {}

  // What one save keeps.
  struct Level {
    SkM44 matrix;
    int clip;
  };

  // Restores every save, which closes the layers, and gives the levels from the first on.
  std::vector<Level> unwind() {
    std::vector<Level> levels(getSaveCount());
    for (size_t i = levels.size(); i-- > 0; restore()) levels[i] = {getLocalToDevice(), clip_};
    return levels;
  }

  void resume(const std::vector<Level>& levels, const std::vector<Clip>& clips) {
    int inherited = kNoClip;
    for (const Level& level : levels) {
      if (&level != levels.data()) save();
      resetMatrix();
      for (int i = level.clip; i != kNoClip && i != inherited; i = clips[i].parent) {
        const Clip& clip = clips[i];
        clip.shader ? target_.clipShader(clip.shader, clip.shaderOp) : clipPath(clip.path, true);
      }
      inherited = level.clip;
      setMatrix(level.matrix);
    }
  }

 private:
  using Content = decltype(Draw::content);
  using Sampling = SkSamplingOptions;

  struct Saved {
    int clip;
    std::optional<size_t> layer;
  };

  // The shadow without a blur of Canvas 2D is such a paint. A hairline is exact only as pixels.
  static void foldColorFilter(SkPaint& paint) {
    const SkColorFilter* filter = paint.getColorFilter();
    if (!filter || paint.getShader() || paint.getImageFilter() || isHairline(paint)) return;
    paint.setColor(filter->filterColor4f(paint.getColor4f(), nullptr, nullptr));
    paint.setColorFilter(nullptr);
  }

  void add(Content content, const SkPaint* paint, size_t cost = 0) {
    Draw draw{std::move(content), paint ? *paint : SkPaint(), getTotalMatrix(), clip_};
    if (draw.as<SkPath>() || draw.as<Glyphs>()) foldColorFilter(draw.paint);
    if (openLayers_ == 0 && drawing_.erasesAll(draw)) drawing_.draws.clear();
    drawing_.draws.push_back(std::move(draw));
    target_.addCost(sizeof(Draw) + cost);
  }

  // Records what `forward` passes on to the canvases of the base class.
  template <class Forward>
  sk_sp<SkPicture> capture(Forward forward) {
    SkPictureRecorder recorder;
    addCanvas(recorder.beginRecording({-1e9f, -1e9f, 1e9f, 1e9f}));
    forward();
    removeAll();
    return recorder.finishRecordingAsPicture();
  }

  // A file cannot blend such a command by itself, so one that blends is marked as needing the
  // backdrop.
  template <class Forward>
  void addUnusual(const SkPaint* paint, Forward forward) {
    SkPaint mark;
    if (paint && !paint->isSrcOver()) mark.setBlendMode(SkBlendMode::kXor);
    add(capture(forward), &mark);
  }

  void willSave() override { saved_.push_back({clip_, {}}); }

  SaveLayerStrategy getSaveLayerStrategy(const SaveLayerRec& layer) override {
    const auto bounds = layer.fBounds ? std::optional(*layer.fBounds) : std::nullopt;
    add(LayerStart{bounds, sk_ref_sp(layer.fBackdrop), layer.fSaveLayerFlags}, layer.fPaint);
    saved_.push_back({std::exchange(clip_, kNoClip), drawing_.draws.size() - 1});
    ++openLayers_;
    return kNoLayer_SaveLayerStrategy;
  }

  void willRestore() override {
    if (saved_.empty()) return;
    const auto [clip, layer] = saved_.back();
    saved_.pop_back();
    clip_ = clip;
    if (!layer) return;
    std::get<LayerStart>(drawing_.draws[*layer].content).length = drawing_.draws.size() - *layer;
    add(LayerEnd{}, nullptr);
    --openLayers_;
  }

  void pushClip(Clip clip) {
    clip.depth = clip.parent == kNoClip ? 1 : drawing_.clips[clip.parent].depth + 1;
    drawing_.clips.push_back(std::move(clip));
    clip_ = int(drawing_.clips.size()) - 1;
  }

  void clipTo(SkPath path, SkClipOp op) {
    if (op == SkClipOp::kDifference) path.toggleInverseFillType();
    if (path.isInverseFillType()) {
      path = Op(SkPath::Rect(drawing_.bounds()), path, kIntersect_SkPathOp).value_or(path);
    }
    if (SkRect rect; !path.isInverseFillType() && path.isRect(&rect) &&
                     rect.contains(drawing_.bounds()) && openLayers_ == 0)
      return;
    int parent = clip_;
    if (parent != kNoClip && !drawing_.clips[parent].shader) {
      const Clip& last = drawing_.clips[parent];
      const bool merges =
          last.depth >= kMaxClipDepth || (last.path.isRect(nullptr) && path.isRect(nullptr));
      if (const auto both = merges ? Op(last.path, path, kIntersect_SkPathOp) : std::nullopt) {
        path = *both;
        parent = last.parent;
      }
    }
    pushClip({parent, 0, std::move(path), nullptr});
  }

  void onClipRect(const SkRect& rect, SkClipOp op, ClipEdgeStyle edge) override {
    clipTo(SkPath::Rect(rect).makeTransform(getTotalMatrix()), op);
    SkNWayCanvas::onClipRect(rect, op, edge);
  }
  void onClipRRect(const SkRRect& rrect, SkClipOp op, ClipEdgeStyle edge) override {
    clipTo(SkPath::RRect(rrect).makeTransform(getTotalMatrix()), op);
    SkNWayCanvas::onClipRRect(rrect, op, edge);
  }
  void onClipPath(const SkPath& path, SkClipOp op, ClipEdgeStyle edge) override {
    clipTo(path.makeTransform(getTotalMatrix()), op);
    SkNWayCanvas::onClipPath(path, op, edge);
  }
  void onClipRegion(const SkRegion& region, SkClipOp op) override {
    clipTo(region.getBoundaryPath(), op);
    SkNWayCanvas::onClipRegion(region, op);
  }
  void onClipShader(sk_sp<SkShader> shader, SkClipOp op) override {
    pushClip({clip_, 0, {}, shader->makeWithLocalMatrix(getTotalMatrix()), op});
    SkNWayCanvas::onClipShader(std::move(shader), op);
  }

  void onDrawPath(const SkPath& path, const SkPaint& paint) override {
    add(path, &paint, path.approximateBytesUsed());
  }
  void onDrawRect(const SkRect& rect, const SkPaint& paint) override {
    onDrawPath(SkPath::Rect(rect), paint);
  }
  void onDrawOval(const SkRect& oval, const SkPaint& paint) override {
    onDrawPath(SkPath::Oval(oval), paint);
  }
  void onDrawRRect(const SkRRect& rrect, const SkPaint& paint) override {
    onDrawPath(SkPath::RRect(rrect), paint);
  }
  void onDrawRegion(const SkRegion& region, const SkPaint& paint) override {
    onDrawPath(region.getBoundaryPath(), paint);
  }

  void onDrawDRRect(const SkRRect& outer, const SkRRect& inner, const SkPaint& paint) override {
    onDrawPath(SkPathBuilder(SkPathFillType::kEvenOdd).addRRect(outer).addRRect(inner).detach(),
               paint);
  }

  void onDrawPaint(const SkPaint& paint) override {
    const auto inverse = getTotalMatrix().invert();
    if (!inverse) return;
    SkPaint fill = paint;
    fill.setStyle(SkPaint::kFill_Style);
    fill.setPathEffect(nullptr);
    fill.setMaskFilter(nullptr);
    add(SkPath::Rect(drawing_.bounds().makeOutset(1, 1)).makeTransform(*inverse), &fill);
  }

  void onDrawArc(const SkRect& oval, float start, float sweep, bool useCenter,
                 const SkPaint& paint) override {
    if (std::abs(sweep) >= 360) return onDrawOval(oval, paint);
    SkPathBuilder arc;
    if (useCenter) arc.moveTo(oval.center());
    arc.arcTo(oval, start, sweep, !useCenter);
    if (useCenter) arc.close();
    onDrawPath(arc.detach(), paint);
  }

  void onDrawPoints(PointMode mode, size_t count, const SkPoint points[],
                    const SkPaint& paint) override {
    SkPaint stroke = paint;
    stroke.setStyle(SkPaint::kStroke_Style);
    const bool dots = mode == kPoints_PointMode;
    if (dots && paint.getStrokeCap() == SkPaint::kButt_Cap)
      stroke.setStrokeCap(SkPaint::kSquare_Cap);
    for (size_t i = 0; i + !dots < count; i += mode == kLines_PointMode ? 2 : 1) {
      onDrawPath(SkPath::Line(points[i], points[i + !dots]), stroke);
    }
  }

  void onDrawTextBlob(const SkTextBlob* blob, float x, float y, const SkPaint& paint) override {
    Glyphs text{sk_ref_sp(blob), {x, y}};
    // The earlier draw may be in a layer that has just ended.
    auto& draws = drawing_.draws;
    for (Draw& last : std::span(draws).last(std::min<size_t>(draws.size(), 2))) {
      auto* twin = std::get_if<Glyphs>(&last.content);
      if (twin && twin->blob == text.blob && twin->origin == text.origin &&
          last.matrix == getTotalMatrix())
        (paint.getStyle() == SkPaint::kFill_Style ? *twin : text).isEcho = true;
    }
    add(std::move(text), &paint);
  }

  void onDrawAnnotation(const SkRect& rect, const char key[], SkData* value) override {
    if (!value || value->isEmpty()) return;
    const auto* text = static_cast<const char*>(value->data());
    drawing_.annotations.push_back(
        {getTotalMatrix().mapRect(rect), key, {text, strnlen(text, value->size())}});
    target_.addCost(sizeof(Annotation) + value->size());
  }

  // The list's type is private; a recording turns it into a blob.
  void onDrawGlyphRunList(const sktext::GlyphRunList& list, const SkPaint& paint) override {
    capture([&] { SkNWayCanvas::onDrawGlyphRunList(list, paint); })->playback(this);
  }

  void onDrawImage2(const SkImage* image, float x, float y, const Sampling& sampling,
                    const SkPaint* paint) override {
    const SkRect whole = SkRect::Make(image->bounds());
    onDrawImageRect2(image, whole, whole.makeOffset(x, y), sampling, paint,
                     kFast_SrcRectConstraint);
  }

  void onDrawImageRect2(const SkImage* image, const SkRect& source, const SkRect& destination,
                        const Sampling& sampling, const SkPaint* paint,
                        SrcRectConstraint) override {
    add(Bitmap{sk_ref_sp(image), source, destination, sampling}, paint);
  }

  void onDrawPicture(const SkPicture* picture, const SkMatrix* matrix,
                     const SkPaint* paint) override {
    SkCanvas::onDrawPicture(picture, matrix, paint);
  }

  void onDrawDrawable(SkDrawable* drawable, const SkMatrix* matrix) override {
    drawable->draw(this, matrix);
  }

  void onDrawPatch(const SkPoint cubics[12], const SkColor colors[4], const SkPoint texture[4],
                   SkBlendMode mode, const SkPaint& paint) override {
    addUnusual(&paint, [&] { SkNWayCanvas::onDrawPatch(cubics, colors, texture, mode, paint); });
  }
  void onDrawVerticesObject(const SkVertices* vertices, SkBlendMode mode,
                            const SkPaint& paint) override {
    addUnusual(&paint, [&] { SkNWayCanvas::onDrawVerticesObject(vertices, mode, paint); });
  }
  void onDrawShadowRec(const SkPath& path, const SkDrawShadowRec& shadow) override {
    addUnusual(nullptr, [&] { SkNWayCanvas::onDrawShadowRec(path, shadow); });
  }
  void onDrawImageLattice2(const SkImage* image, const Lattice& lattice, const SkRect& destination,
                           SkFilterMode filter, const SkPaint* paint) override {
    addUnusual(paint, [&] {
      SkNWayCanvas::onDrawImageLattice2(image, lattice, destination, filter, paint);
    });
  }
  void onDrawAtlas2(const SkImage* image, const SkRSXform xforms[], const SkRect rects[],
                    const SkColor colors[], int count, SkBlendMode mode, const Sampling& sampling,
                    const SkRect* cull, const SkPaint* paint) override {
    addUnusual(paint, [&] {
      SkNWayCanvas::onDrawAtlas2(image, xforms, rects, colors, count, mode, sampling, cull, paint);
    });
  }
  void onDrawEdgeAAImageSet2(const ImageSetEntry set[], int count, const SkPoint clips[],
                             const SkMatrix matrices[], const Sampling& sampling,
                             const SkPaint* paint, SrcRectConstraint constraint) override {
    addUnusual(paint, [&] {
      SkNWayCanvas::onDrawEdgeAAImageSet2(set, count, clips, matrices, sampling, paint, constraint);
    });
  }
  void onDrawEdgeAAQuad(const SkRect& rect, const SkPoint clip[4], QuadAAFlags,
                        const SkColor4f& color, SkBlendMode mode) override {
    SkPaint paint(color);
    paint.setBlendMode(mode);
    onDrawPath(clip ? SkPath::Polygon({clip, 4}, true) : SkPath::Rect(rect), paint);
  }

  Drawing& drawing_;
  Target& target_;
  std::vector<Saved> saved_;
  int clip_ = kNoClip;
  int openLayers_ = 0;
};

DrawingTarget::DrawingTarget(SkISize size)
    : drawing_{size}, collector_(std::make_unique<Collector>(drawing_, *this)) {}

DrawingTarget::~DrawingTarget() = default;

SkCanvas& DrawingTarget::canvas() { return *collector_; }

Drawing DrawingTarget::takeDrawing(SkISize nextSize) {
  const auto levels = collector_->unwind();
  releaseRestored();
  Drawing taken = std::exchange(drawing_, {nextSize});
  setCost(0);
  collector_ = std::make_unique<Collector>(drawing_, *this);
  collector_->resume(levels, taken.clips);
  return taken;
}

}  // namespace sd::vector
