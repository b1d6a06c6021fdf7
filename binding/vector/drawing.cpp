#include "vector/drawing.h"

#include <algorithm>

namespace sd::vector {

Draws Drawing::finished() const {
  const auto isOpen = [](const Draw& draw) { return draw.as<LayerStart>() && draw.extent() == 1; };
  return {draws.begin(), std::ranges::find_if(draws, isOpen)};
}

bool Drawing::erasesAll(const Draw& draw) const {
  const SkPaint& paint = draw.paint;
  const auto mode = paint.asBlendMode();
  const SkPath* path = draw.as<SkPath>();
  SkRect rect;
  return (mode == SkBlendMode::kClear || mode == SkBlendMode::kSrc) && draw.clip == kNoClip &&
         path && paint.getStyle() == SkPaint::kFill_Style && !paint.getPathEffect() &&
         !paint.getMaskFilter() && !paint.getImageFilter() && !path->isInverseFillType() &&
         path->makeTransform(draw.matrix).isRect(&rect) && rect.contains(bounds());
}

void Drawing::replay(Draws range, bool alone, SkCanvas& canvas) const {
  const SkAutoCanvasRestore restoreAll(&canvas, true);
  const SkM44 base = canvas.getLocalToDevice();
  for (const Draw& draw : range) {
    if (draw.as<LayerEnd>()) {
      canvas.restoreToCount(canvas.getSaveCount() - 2);
      continue;
    }
    canvas.save();
    canvas.setMatrix(base);
    for (int i = draw.clip; i != kNoClip; i = clips[i].parent) {
      const Clip& clip = clips[i];
      clip.shader ? canvas.clipShader(clip.shader, clip.shaderOp)
                  : canvas.clipPath(clip.path, true);
    }
    canvas.concat(draw.matrix);
    SkPaint paint = draw.paint;
    if (alone && &draw == range.data()) paint.setBlendMode(SkBlendMode::kSrcOver);

    if (const auto* layer = draw.as<LayerStart>()) {
      canvas.saveLayer(
          {layer->bounds ? &*layer->bounds : nullptr, &paint, layer->backdrop.get(), layer->flags});
      continue;
    }
    if (const auto* path = draw.as<SkPath>()) canvas.drawPath(*path, paint);
    if (const auto* text = draw.as<Glyphs>())
      canvas.drawTextBlob(text->blob, text->origin.fX, text->origin.fY, paint);
    if (const auto* picture = draw.as<Unusual>()) (*picture)->playback(&canvas);
    if (const auto* bitmap = draw.as<Bitmap>()) {
      canvas.drawImageRect(bitmap->image, bitmap->source, bitmap->destination, bitmap->sampling,
                           &paint, SkCanvas::kFast_SrcRectConstraint);
    }
    canvas.restore();
  }
}

}  // namespace sd::vector
