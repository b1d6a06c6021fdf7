#include "vector/stand_in.h"

#include <algorithm>
#include <cmath>

#include "canvas/picture.h"
#include "include/core/SkBBHFactory.h"
#include "include/core/SkPictureRecorder.h"
#include "skia_private/inspect.h"

namespace sd::vector {
namespace {

constexpr float kMaxPixels = 32'000'000;

// These would come out too thin in denser pixels.
bool isSizedInPixels(const Draw& draw) {
  const SkPaint& paint = draw.paint;
  return isHairline(paint) || (paint.getMaskFilter() && ignoresMatrix(*paint.getMaskFilter()));
}

float enoughDensity(const Drawing& drawing, const Draw& draw, const SkRect& reach) {
  constexpr float kPixelsToSigma = 1.5f;
  const SkImageFilter* filter = draw.paint.getImageFilter();
  const float sigma =
      filter && !draw.paint.getColorFilter() ? finalBlurOf(*filter) * draw.matrix.getMinScale() : 0;
  float density = sigma > 0 ? kPixelsToSigma / sigma : INFINITY;
  // A clip's edge is in the pixels too.
  for (int i = draw.clip; i != kNoClip; i = drawing.clips[i].parent) {
    if (!drawing.clips[i].path.conservativelyContainsRect(reach)) density = std::max(density, 1.f);
  }
  return density;
}

// In finding bounds, Skia applies the matrix twice to the crop of a layer's filter, and takes the
// filter to paint only near the layer's content, as a flood or an image does not.
bool foolsSkia(const Draw& draw, const SkRect& canvas) {
  const SkImageFilter* filter = draw.as<LayerStart>() ? draw.paint.getImageFilter() : nullptr;
  const SkRect farAway = SkRect::MakeXYWH(-1e6, -1e6, 1, 1);
  return filter &&
         (!draw.matrix.isIdentity() || filter->computeFastBounds(farAway).intersects(canvas));
}

// What a layer may paint, for when Skia cannot be asked.
SkRect reachOf(const Draw& draw, const SkRect& otherwise) {
  const auto* layer = draw.as<LayerStart>();
  if (!layer || !layer->bounds || !draw.paint.canComputeFastBounds()) return otherwise;
  SkRect storage;
  const SkRect reach = draw.matrix.mapRect(draw.paint.computeFastBounds(*layer->bounds, &storage));
  return reach.isFinite() ? reach : otherwise;
}

}  // namespace

StandIn::StandIn(const Drawing& drawing, Draws range, bool alone)
    : isSizedInPixels_(std::ranges::any_of(range, isSizedInPixels)) {
  const SkRect whole = drawing.bounds();
  const bool isMisplaced =
      std::ranges::any_of(range, [&](const Draw& draw) { return foolsSkia(draw, whole); });
  SkPictureRecorder recorder;
  SkRTreeFactory findsBounds;
  drawing.replay(range, alone,
                 *recorder.beginRecording(whole, isMisplaced ? nullptr : &findsBounds));
  picture_ = recorder.finishRecordingAsPicture();
  reach_ = SkRect::Make(
      (isMisplaced && alone ? reachOf(range[0], whole) : picture_->cullRect()).roundOut());
  if (!reach_.intersect(whole)) reach_.setEmpty();
  if (alone) enough_ = enoughDensity(drawing, range[0], reach_);
}

sk_sp<SkImage> StandIn::render(const SkRect& box, Density density, const Cancel& cancel) const {
  const float scale =
      std::min(isSizedInPixels_ ? 1 : std::clamp(enough_, density.least, density.usual),
               std::sqrt(kMaxPixels / box.width() / box.height()));
  const SkISize size = SkSize{box.width() * scale, box.height() * scale}.toCeil();
  const SkMatrix matrix = SkMatrix::RectToRectOrIdentity(box, SkRect::Make(size));
  return rasterize(*picture_, size, &matrix, cancel);
}

}  // namespace sd::vector
