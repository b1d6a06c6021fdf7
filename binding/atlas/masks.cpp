// The usual case of drawing a PathAtlas's masks. Skia's drawAtlas spends most of its time on each
// small sprite in setting up a general pipeline.
#include "core/direct_draw.h"
#include "core/image.h"
#include "kernels/mask.h"

namespace sd {
namespace {

uint32_t toPixel(const SkColor4f& color, SkColorType type) {
  auto premultiplied = color.premul();
  if (type == kBGRA_8888_SkColorType) std::swap(premultiplied.fR, premultiplied.fB);
  return premultiplied.toBytes_RGBA();
}

// False, with nothing drawn, where the result could differ from drawAtlas's with DstIn.
bool blendMasks(Target& target, const SkPixmap& sheet, const std::vector<SkRSXform>& places,
                const std::vector<SkRect>& masks, const std::vector<SkColor>* colors,
                const SkPaint& paint) {
  const auto layer = directLayer(target, nullptr, &paint);
  if (!layer || sheet.colorType() != kAlpha_8_SkColorType || paint.getShader() ||
      !paint.getColor4f().fitsInBytes())
    return false;
  if (SkSurface* surface = target.surface())
    surface->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);

  const SkColorType type = layer->pixels.colorType();
  uint32_t color = toPixel(paint.getColor4f(), type);
  for (size_t i = 0; i < masks.size(); ++i) {
    const SkIRect mask = masks[i].round();
    const SkIRect place =
        SkRect::MakeXYWH(places[i].fTx, places[i].fTy, masks[i].width(), masks[i].height()).round();
    SkIRect area;
    if (!sheet.bounds().contains(mask) || place.width64() != mask.width() ||
        place.height64() != mask.height() || !area.intersect(place, layer->visible))
      continue;
    if (colors) {
      SkColor4f own = SkColor4f::FromColor((*colors)[i]);
      own.fA *= paint.getAlphaf();
      color = toPixel(own, type);
    }
    const SkIPoint from = mask.topLeft() + (area.topLeft() - place.topLeft());
    const SkIPoint to = area.topLeft() - layer->origin;
    const int room = std::min(layer->visible.right() - area.left(), sheet.width() - from.x());
    kernels::blendMask({static_cast<uint8_t*>(layer->pixels.writable_addr(to.x(), to.y())),
                        layer->pixels.rowBytes(), sheet.addr8(from.x(), from.y()), sheet.rowBytes(),
                        size_t(area.width()), size_t(area.height()), size_t(room)},
                       color);
  }
  return true;
}

const Group masks("masks", [](Functions& f) {
  f.def("blend(canvas, sheet, xforms, rects, colors, paint)",
        [](Target& target, const Image& sheet, std::vector<SkRSXform> xforms,
           std::vector<SkRect> rects, const std::vector<SkColor>* colors, const SkPaint& paint) {
    requireLength("rects", rects.size(), xforms.size());
    if (colors) requireLength("colors", colors->size(), xforms.size());
    const sk_sp<SkImage> image = sheet.borrow();
    SkPixmap coverage;
    return image && image->peekPixels(&coverage) &&
           blendMasks(target, coverage, xforms, rects, colors, paint);
  });
});

}  // namespace
}  // namespace sd
