// The usual case of drawing a PathAtlas's masks. Skia's drawAtlas spends most of its time on each
// small sprite in setting up a general pipeline.
#include "image/image.h"
#include "raster/routes.h"

namespace sd {
namespace {

// False, with nothing drawn, where the result could differ from drawAtlas's with DstIn.
bool blendMasks(Target& target, const SkPixmap& sheet, const std::vector<SkRSXform>& places,
                const std::vector<SkRect>& masks, const std::vector<SkColor>* colors,
                const SkPaint& paint) {
  const auto layer = directLayer(target, nullptr, &paint);
  if (!layer || sheet.colorType() != kAlpha_8_SkColorType || paint.getShader() ||
      !paint.getColor4f().fitsInBytes())
    return false;

  for (size_t i = 0; i < masks.size(); ++i) {
    const SkIRect mask = masks[i].round();
    const SkIRect place =
        SkRect::MakeXYWH(places[i].fTx, places[i].fTy, masks[i].width(), masks[i].height()).round();
    if (!sheet.bounds().contains(mask) || place.width64() != mask.width() ||
        place.height64() != mask.height())
      continue;
    SkColor4f color = paint.getColor4f();
    if (colors) {
      color = SkColor4f::FromColor((*colors)[i]);
      color.fA *= paint.getAlphaf();
    }
    layer->blendMask(sheet, mask, place.topLeft(), color);
  }
  ++raster::routeCounts.masks;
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
