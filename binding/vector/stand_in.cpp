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
  // In finding bounds, Skia applies the matrix twice to the crop of a layer's filter.
  const bool isMisplaced = std::ranges::any_of(range, [](const Draw& draw) {
    return draw.as<LayerStart>() && draw.paint.getImageFilter() && !draw.matrix.isIdentity();
  });
  const SkRect whole = drawing.bounds();
  SkPictureRecorder recorder;
  SkRTreeFactory findsBounds;
  drawing.replay(range, alone,
                 *recorder.beginRecording(whole, isMisplaced ? nullptr : &findsBounds));
  picture_ = recorder.finishRecordingAsPicture();
  reach_ = SkRect::Make(
      (isMisplaced && alone ? reachOf(range[0], whole) : picture_->cullRect()).roundOut());
  if (!reach_.intersect(whole)) reach_.setEmpty();
}

sk_sp<SkImage> StandIn::render(const SkRect& box, float density, const Cancel& cancel) const {
  const float scale =
      std::min(isSizedInPixels_ ? 1 : density, std::sqrt(kMaxPixels / box.width() / box.height()));
  const SkISize size = SkSize{box.width() * scale, box.height() * scale}.toCeil();
  const SkMatrix matrix = SkMatrix::RectToRectOrIdentity(box, SkRect::Make(size));
  return rasterize(*picture_, size, &matrix, cancel);
}

}  // namespace sd::vector
