// What a Canvas 2D context draws: by a quick route if one applies, and otherwise by Skia.
#include <cstring>

#include "image/even_out.h"
#include "image/image.h"
#include "path/path.h"
#include "raster/routes.h"

namespace sd::canvas2d {
namespace {

using namespace raster;

// Mirrors the entries of src/canvas2d/device.ts.
struct QueuedRect {
  SkRect rect;
  SkColor4f color;
};

// `sigma` is that of the paint's mask filter, or 0.
void draw(Target& target, const Figure& figure, const SkPaint& paint, float sigma) {
  if (drawBlurred(target, figure, paint, sigma) || fillWithGradient(target, figure, paint)) return;
  if (figure.path && drawDensePath(target, *figure.path, paint)) return;
  figure.draw(target.canvas(), paint);
}

// Stands in for mipmaps where they would blur one direction by a whole level. Short of that they
// are quicker, since an image keeps them. A recording keeps the image whole.
bool drawUnevenly(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                  SkSamplingOptions sampling, const SkPaint& paint) {
  SkCanvas& canvas = target.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix() * SkMatrix::RectToRectOrIdentity(src, dst);
  if (target.keepsCommands() || !(unevenness(toDevice) >= 2)) return false;
  const SkIRect area = src.roundOut();
  const sk_sp<SkImage> part = image.makeSubset(nullptr, area, {});
  if (!part) return false;
  auto srcIn = [&](const SkImage& copy) {
    const SkRect whole = SkRect::Make(copy.dimensions());
    return SkMatrix::RectToRectOrIdentity(SkRect::Make(area), whole).mapRect(src);
  };
  if (drawSampledImage(target, *part, srcIn(*part), dst, kernels::Filter::Tent, paint)) return true;
  const sk_sp<SkImage> even = evenedOut(part, toDevice);
  canvas.drawImageRect(even, srcIn(*even), dst, sampling, &paint,
                       SkCanvas::kFast_SrcRectConstraint);
  return true;
}

const Group canvas2d("canvas2d", [](Functions& f) {
  f.def("setTransform(canvas, a, b, c, d, e, f)",
        [](SkCanvas& canvas, float a, float b, float c, float d, float x, float y) {
    canvas.setMatrix(SkMatrix::MakeAll(a, c, x, b, d, y, 0, 0, 1));
  });
  f.def("fillRects(canvas, entries, count)", [](SkCanvas& canvas, Bytes entries, Int<0> count) {
    entries.require(sizeof(QueuedRect) * count);
    SkPaint paint;
    paint.setAntiAlias(true);
    for (int i = 0; i < count; ++i) {
      QueuedRect entry;
      std::memcpy(&entry, entries.data() + sizeof entry * i, sizeof entry);
      paint.setColor(entry.color);
      canvas.drawRect(entry.rect, paint);
    }
  });
  f.def("drawRect(canvas, rect, paint, sigma)",
        [](Target& target, SkRect rect, const SkPaint& paint, float sigma) {
    // A round rectangle has no way to be a line, which a stroke can still show.
    if (rect.isEmpty()) return target.canvas().drawRect(rect, paint);
    draw(target, {.rrect = SkRRect::MakeRect(rect)}, paint, sigma);
  });
  f.def("drawRRect(canvas, rect, radii, paint, sigma)",
        [](Target& target, SkRect rect, std::vector<SkVector> radii, const SkPaint& paint,
           float sigma) {
    requireLength("radii", radii.size(), 4);
    Figure figure;
    figure.rrect.setRectRadii(rect, radii.data());
    draw(target, figure, paint, sigma);
  });
  f.def("drawPath(canvas, path, paint, sigma)",
        [](Target& target, const SkPath& path, const SkPaint& paint, float sigma) {
    draw(target, {&path}, paint, sigma);
  });
  f.def("drawImage(canvas, image, src, dst, sampling, paint)",
        [](Target& target, const Image& image, SkRect src, SkRect dst, SkSamplingOptions sampling,
           const SkPaint& paint) {
    const sk_sp<SkImage> source = image.drawnOn(target);
    if (!source) return;
    if (sampling == SkSamplingOptions(SkFilterMode::kLinear)) {
      if (drawSampledImage(target, *source, src, dst, kernels::Filter::Bilinear, paint)) return;
    } else if (sampling.mipmap != SkMipmapMode::kNone) {
      if (drawUnevenly(target, *source, src, dst, sampling, paint)) return;
    }
    target.canvas().drawImageRect(source, src, dst, sampling, &paint,
                                  SkCanvas::kFast_SrcRectConstraint);
  });
});

}  // namespace
}  // namespace sd::canvas2d
