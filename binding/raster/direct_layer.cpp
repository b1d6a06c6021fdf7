#include "raster/direct_layer.h"

#include "kernels/mask.h"

namespace sd {
namespace {

bool needsNoConversion(const SkColorSpace* from, const SkColorSpace* to) {
  return !to || (from ? SkColorSpace::Equals(from, to) : to->isSRGB());
}

}  // namespace

uint32_t DirectLayer::pixelOf(const SkColor4f& color) const {
  auto premultiplied = color.premul();
  if (pixels.colorType() == kBGRA_8888_SkColorType) std::swap(premultiplied.fR, premultiplied.fB);
  return premultiplied.toBytes_RGBA();
}

void DirectLayer::blendMask(const SkPixmap& mask, const SkIRect& part, SkIPoint place,
                            const SkColor4f& color) const {
  SkIRect area = SkIRect::MakePtSize(place, part.size());
  if (!area.intersect(visible)) return;
  const SkIPoint from = part.topLeft() + (area.topLeft() - place);
  const int room = std::min(visible.right() - area.left(), mask.width() - from.x());
  kernels::blendMask(
      {at(area.left(), area.top()), pixels.rowBytes(), mask.addr8(from.x(), from.y()),
       mask.rowBytes(), size_t(area.width()), size_t(area.height()), size_t(room)},
      pixelOf(color));
}

bool altersColors(const SkPaint& paint) {
  return paint.isDither() || paint.getColorFilter() || paint.getImageFilter() ||
         paint.getMaskFilter();
}

std::optional<DirectLayer> topLayer(Target& target, const SkColorSpace* space) {
  SkCanvas& canvas = target.canvas();
  if (target.keepsCommands() || canvas.getTopProps().isAlwaysDither()) return std::nullopt;
  if (SkSurface* surface = target.surface()) {
    surface->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);
  }
  SkImageInfo info;
  size_t rowBytes = 0;
  SkIPoint origin;
  void* pixels = canvas.accessTopLayerPixels(&info, &rowBytes, &origin);
  if (!pixels || !is8888(info.colorType()) || info.alphaType() == kUnpremul_SkAlphaType ||
      !needsNoConversion(space, info.colorSpace())) {
    return std::nullopt;
  }
  SkIRect visible = info.bounds().makeOffset(origin);
  if (!visible.intersect(canvas.getDeviceClipBounds())) visible.setEmpty();
  return DirectLayer{{info, pixels, rowBytes}, origin, visible};
}

std::optional<DirectLayer> directLayer(Target& target, const SkColorSpace* space,
                                       const SkPaint* paint) {
  const bool isPlain = !paint || (paint->isSrcOver() && !altersColors(*paint));
  return isPlain && target.canvas().isClipRect() ? topLayer(target, space) : std::nullopt;
}

}  // namespace sd
