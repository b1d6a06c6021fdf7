#include "core/image.h"
#include "core/target.h"

namespace sd {
namespace {

sk_sp<SkImage> rasterize(const SkPicture& picture, SkISize size, const SkMatrix* matrix) {
  const PixelBuffer buffer(SkImageInfo::MakeN32Premul(size, SkColorSpace::MakeSRGB()));
  buffer.pixmap.erase(SK_ColorTRANSPARENT);
  SkSurfaces::WrapPixels(buffer.pixmap)->getCanvas()->drawPicture(&picture, matrix, nullptr);
  return SkImages::RasterFromData(buffer.pixmap.info(), buffer.data, buffer.pixmap.rowBytes());
}

const Group picture("picture", [](Functions& f) {
  f.def("makePlaceholder(cull)",
        [](SkRect cull) { return Sure{SkPicture::MakePlaceholder(cull)}; });
  f.def("cullRect(this)", [](const SkPicture& picture) { return picture.cullRect(); });
  f.def("uniqueID(this)", [](const SkPicture& picture) { return picture.uniqueID(); });
  f.def("approximateOpCount(this, nested)",
        [](const SkPicture& picture, bool nested) { return picture.approximateOpCount(nested); });
  f.def("approximateBytesUsed(this)",
        [](const SkPicture& picture) { return picture.approximateBytesUsed(); });
  f.def("playback(this, canvas)",
        [](const SkPicture& picture, SkCanvas& canvas) { picture.playback(&canvas); });
  f.def("toImage(this, width, height, matrix)",
        [](const SkPicture& picture, Int<1> width, Int<1> height, const SkMatrix* matrix) {
    return Sure{rasterize(picture, {width, height}, matrix)};
  });
});

}  // namespace
}  // namespace sd
