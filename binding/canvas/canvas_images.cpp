// Images and pictures on a canvas, and pixels in and out of it.
#include "canvas/target.h"
#include "image/image.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkCanvas::SrcRectConstraint>{"Canvas.SrcRectConstraint",
                                                              SkCanvas::kFast_SrcRectConstraint};

namespace {

bool readPixels(SkCanvas& canvas, const SkPixmap& destination, int x, int y) {
  if (SkPixmap source; canvas.peekPixels(&source)) return copyPixels(source, destination, x, y);
  return touches(destination.dimensions(), x, y, canvas.getBaseLayerSize()) &&
         canvas.readPixels(destination, x, y);
}

bool writePixels(SkCanvas& canvas, SkPixmap source, int x, int y) {
  if (!touches(source.dimensions(), x, y, canvas.getBaseLayerSize())) return false;
  sk_sp<SkImage> copy;
  if (SkPixmap own; canvas.peekPixels(&own) && overlaps(own, source)) {
    copy = copyToImage(source);
    if (!copy || !copy->peekPixels(&source)) return false;
  }
  return canvas.writePixels(source.info(), source.addr(), source.rowBytes(), x, y);
}

const Group canvasImages("canvasImages", [](Functions& f) {
  f.def("drawImage(this, image, x, y, sampling, paint)",
        [](Target& target, const Image& image, float x, float y, SkSamplingOptions sampling,
           const SkPaint* paint) {
    target.canvas().drawImage(image.drawnOn(target), x, y, sampling, paint);
  });
  f.def("drawImageRect(this, image, src, dst, sampling, paint, constraint)",
        [](Target& target, const Image& image, std::optional<SkRect> src, SkRect dst,
           SkSamplingOptions sampling, const SkPaint* paint,
           std::optional<SkCanvas::SrcRectConstraint> constraint) {
    // The strict constraint turns mipmaps off, and the whole of an image has no use for it.
    const SkRect whole = SkRect::Make(image.info().dimensions());
    const auto usual = !src || src->contains(whole) ? SkCanvas::kFast_SrcRectConstraint
                                                    : SkCanvas::kStrict_SrcRectConstraint;
    target.canvas().drawImageRect(image.drawnOn(target), src.value_or(whole), dst, sampling, paint,
                                  constraint.value_or(usual));
  });
  f.def("drawAtlas(this, atlas, xforms, rects, colors, mode, sampling, cullRect, paint)",
        [](Target& target, const Image& atlas, std::vector<SkRSXform> xforms,
           std::vector<SkRect> rects, std::optional<std::vector<SkColor4f>> colors,
           SkBlendMode mode, SkSamplingOptions sampling, const SkRect* cull, const SkPaint* paint) {
    requireLength("rects", rects.size(), xforms.size());
    if (colors) requireLength("colors", colors->size(), xforms.size());
    const auto tints = colors ? toSkColors(*colors) : std::vector<SkColor>();
    target.canvas().drawAtlas(atlas.drawnOn(target).get(), xforms, rects, tints, mode, sampling,
                              cull, paint);
  });
  f.def("drawPicture(this, picture, matrix, paint)",
        [](SkCanvas& canvas, const SkPicture& picture, const SkMatrix* matrix,
           const SkPaint* paint) { canvas.drawPicture(&picture, matrix, paint); });

  f.def("readPixels(this, dst, srcX, srcY)", [](SkCanvas& canvas, const Pixels& dst, int x, int y) {
    const auto pixmap = dst.pixmap();
    return pixmap && readPixels(canvas, *pixmap, x, y);
  });
  f.def("writePixels(this, src, dstX, dstY)",
        [](SkCanvas& canvas, const Pixels& src, int x, int y) {
    const auto pixmap = src.pixmap();
    return pixmap && writePixels(canvas, *pixmap, x, y);
  });
});

}  // namespace
}  // namespace sd
