#include "paint/paint.h"

namespace sd {

namespace {

const Group paint("paint", [](Functions& f) {
  f.def("make(source)", [](const SkPaint* source) { return source ? *source : SkPaint(); });
  f.def("set(this, source)", [](SkPaint& paint, const SkPaint& source) { paint = source; });
  f.def("reset(this)", [](SkPaint& paint) { paint.reset(); });
  f.def("equals(this, other)", [](const SkPaint& a, const SkPaint& b) { return a == b; });

  f.def("isAntiAlias(this)", [](const SkPaint& paint) { return paint.isAntiAlias(); });
  f.def("setAntiAlias(this, antiAlias)", [](SkPaint& paint, bool on) { paint.setAntiAlias(on); });
  f.def("isDither(this)", [](const SkPaint& paint) { return paint.isDither(); });
  f.def("setDither(this, dither)", [](SkPaint& paint, bool on) { paint.setDither(on); });

  f.def("getColor(this)", [](const SkPaint& paint) { return paint.getColor(); });
  f.def("getColor4f(this)", [](const SkPaint& paint) { return paint.getColor4f(); });
  f.def("setColor(this, color, colorSpace)",
        [](SkPaint& paint, SkColor4f color, SkColorSpace* space) { paint.setColor(color, space); });
  f.def("getAlphaf(this)", [](const SkPaint& paint) { return paint.getAlphaf(); });
  f.def("setAlphaf(this, alpha)", [](SkPaint& paint, float alpha) { paint.setAlphaf(alpha); });

  f.def("getStyle(this)", [](const SkPaint& paint) { return paint.getStyle(); });
  f.def("setStyle(this, style)",
        [](SkPaint& paint, SkPaint::Style style) { paint.setStyle(style); });
  f.def("getStrokeWidth(this)", [](const SkPaint& paint) { return paint.getStrokeWidth(); });
  f.def("setStrokeWidth(this, width)",
        [](SkPaint& paint, NonNegative width) { paint.setStrokeWidth(width); });
  f.def("getStrokeMiter(this)", [](const SkPaint& paint) { return paint.getStrokeMiter(); });
  f.def("setStrokeMiter(this, limit)",
        [](SkPaint& paint, NonNegative limit) { paint.setStrokeMiter(limit); });
  f.def("getStrokeCap(this)", [](const SkPaint& paint) { return paint.getStrokeCap(); });
  f.def("setStrokeCap(this, cap)",
        [](SkPaint& paint, SkPaint::Cap cap) { paint.setStrokeCap(cap); });
  f.def("getStrokeJoin(this)", [](const SkPaint& paint) { return paint.getStrokeJoin(); });
  f.def("setStrokeJoin(this, join)",
        [](SkPaint& paint, SkPaint::Join join) { paint.setStrokeJoin(join); });

  f.def("asBlendMode(this)", [](const SkPaint& paint) { return paint.asBlendMode(); });
  f.def("setBlendMode(this, mode)",
        [](SkPaint& paint, SkBlendMode mode) { paint.setBlendMode(mode); });

  f.def("getBlender(this)", [](const SkPaint& paint) { return paint.refBlender(); });
  f.def("setBlender(this, blender)",
        [](SkPaint& paint, OrNull<SkBlender> blender) { paint.setBlender(blender); });
  f.def("getShader(this)", [](const SkPaint& paint) { return paint.refShader(); });
  f.def("setShader(this, shader)",
        [](SkPaint& paint, OrNull<SkShader> shader) { paint.setShader(shader); });
  f.def("getColorFilter(this)", [](const SkPaint& paint) { return paint.refColorFilter(); });
  f.def("setColorFilter(this, filter)",
        [](SkPaint& paint, OrNull<SkColorFilter> filter) { paint.setColorFilter(filter); });
  f.def("getMaskFilter(this)", [](const SkPaint& paint) { return paint.refMaskFilter(); });
  f.def("setMaskFilter(this, filter)",
        [](SkPaint& paint, OrNull<SkMaskFilter> filter) { paint.setMaskFilter(filter); });
  f.def("getImageFilter(this)", [](const SkPaint& paint) { return paint.refImageFilter(); });
  f.def("setImageFilter(this, filter)",
        [](SkPaint& paint, OrNull<SkImageFilter> filter) { paint.setImageFilter(filter); });
  f.def("getPathEffect(this)", [](const SkPaint& paint) { return paint.refPathEffect(); });
  f.def("setPathEffect(this, effect)",
        [](SkPaint& paint, OrNull<SkPathEffect> effect) { paint.setPathEffect(effect); });

  f.def("nothingToDraw(this)", [](const SkPaint& paint) { return paint.nothingToDraw(); });
  f.def("canComputeFastBounds(this)",
        [](const SkPaint& paint) { return paint.canComputeFastBounds(); });
  f.def("computeFastBounds(this, rect)", [](const SkPaint& paint, SkRect rect) {
    SkRect storage;
    return paint.canComputeFastBounds()
               ? std::optional(paint.computeFastBounds(rect.makeSorted(), &storage))
               : std::nullopt;
  });
});

}  // namespace
}  // namespace sd
