#include "raster/coverage.h"

#include "image/image.h"
#include "include/core/SkColorFilter.h"
#include "include/core/SkMaskFilter.h"
#include "include/core/SkShader.h"
#include "raster/path_coverage.h"

namespace sd::raster {
namespace {

int padded(int side) { return (side + 7) & ~7; }

}  // namespace

SkPaint outlineOnly(SkPaint paint) {
  paint.setColor(SK_ColorBLACK);
  paint.setShader(nullptr);
  paint.setColorFilter(nullptr);
  paint.setMaskFilter(nullptr);
  paint.setBlendMode(SkBlendMode::kSrcOver);
  return paint;
}

void Figure::draw(SkCanvas& canvas, const SkPaint& paint) const {
  if (path) return canvas.drawPath(*path, paint);
  canvas.drawRRect(rrect, paint);
}

std::optional<SkRect> Figure::bounds(const SkMatrix& toDevice, const SkPaint& paint) const {
  if (paint.getMaskFilter()) return bounds(toDevice, outlineOnly(paint));
  if (toDevice.hasPerspective() || !paint.canComputeFastBounds() ||
      (path && path->isInverseFillType())) {
    return std::nullopt;
  }
  SkRect storage;
  SkRect found =
      toDevice.mapRect(paint.computeFastBounds(path ? path->getBounds() : rrect.rect(), &storage));
  if (!found.isFinite()) return std::nullopt;
  // Skia draws a thin stroke a whole pixel wide, and fainter.
  if (paint.getStyle() != SkPaint::kFill_Style) found.outset(1, 1);
  return found;
}

std::optional<SkIRect> Figure::area(const SkMatrix& toDevice, const SkPaint& paint,
                                    const SkIRect& limits) const {
  auto found = bounds(toDevice, paint);
  if (!found) return std::nullopt;
  return found->intersect(SkRect::Make(limits)) ? found->roundOut() : SkIRect::MakeEmpty();
}

void Coverage::reset(const SkIRect& area) {
  area_ = SkIRect::MakePtSize(area.topLeft(), {padded(area.width()), padded(area.height())});
  // A kernel may read eight values from any one.
  bytes_.assign(size_t(area_.width()) * area_.height() + 8, 0);
}

SkPixmap Coverage::pixmap() {
  return {SkImageInfo::MakeA8(area_.size()), data(), size_t(area_.width())};
}

void Coverage::add(const Figure& figure, const SkMatrix& toDevice, const SkPaint& paint) {
  const auto canvas = SkCanvas::MakeRasterDirect(pixmap().info(), data(), area_.width());
  canvas->translate(-area_.left(), -area_.top());
  canvas->concat(toDevice);
  figure.draw(*canvas, outlineOnly(paint));
}

bool Coverage::addPath(const SkPath& path, const SkMatrix& toDevice, const SkPaint& paint,
                       float opacity) {
  MaskRows rows(data(), area_.width());
  const SkMatrix toArea = SkMatrix(toDevice).postTranslate(-area_.left(), -area_.top());
  return coverPath(path, paint, opacity, toArea, area_.size(), rows);
}

void Coverage::paint(Target& target, const SkColor4f& color) {
  if (const auto layer = directLayer(target, nullptr, nullptr); layer && color.fitsInBytes()) {
    return layer->blendMask(pixmap(), pixmap().bounds(), area_.topLeft(), color);
  }
  SkCanvas& canvas = target.canvas();
  const SkAutoCanvasRestore restore(&canvas, true);
  const SkPaint ink(color);
  canvas.resetMatrix();
  canvas.drawImage(viewAsImage(pixmap()), area_.left(), area_.top(), {}, &ink);
}

std::optional<SkColor4f> plainColor(const SkPaint& paint) {
  if (!paint.isSrcOver() || paint.getShader() || paint.getImageFilter()) return std::nullopt;
  const SkColorFilter* filter = paint.getColorFilter();
  return filter ? filter->filterColor4f(paint.getColor4f(), nullptr, nullptr) : paint.getColor4f();
}

}  // namespace sd::raster
