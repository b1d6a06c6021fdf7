#include "image/image.h"

namespace sd {
namespace {

const Group pixmap("pixmap", [](Functions& f) {
  f.def("isValidLayout(info, rowBytes)",
        [](SkImageInfo info, size_t rowBytes) { return isValidLayout(info, rowBytes); });
  f.def("n32ColorType()", [] { return kN32_SkColorType; });
  f.def("bytesPerPixel()", [] {
    std::vector<int> sizes;
    for (int type = 0; type < kSkColorTypeCnt; ++type) {
      sizes.push_back(SkColorTypeBytesPerPixel(static_cast<SkColorType>(type)));
    }
    return sizes;
  });

  f.def("getColor4f(pixmap, x, y)", [](const Pixels& pixels, int x, int y) {
    const auto pixmap = pixels.pixmap();
    if (!pixmap) throw Error(Code::InvalidState, "There are no pixels to read");
    requireIndex("x", x, pixmap->width());
    requireIndex("y", y, pixmap->height());
    return pixmap->getColor4f(x, y);
  });
  f.def("computeIsOpaque(pixmap)", [](const Pixels& pixels) {
    const auto pixmap = pixels.pixmap();
    return pixmap && pixmap->computeIsOpaque();
  });
  f.def("readPixels(src, dst, srcX, srcY)", [](const Pixels& src, const Pixels& dst, int x, int y) {
    const auto from = src.pixmap(), to = dst.pixmap();
    return from && to && copyPixels(*from, *to, x, y);
  });
  f.def("scalePixels(src, dst, sampling)",
        [](const Pixels& src, const Pixels& dst, SkSamplingOptions sampling) {
    const auto from = src.pixmap(), to = dst.pixmap();
    return from && to && scalePixels(*from, *to, sampling);
  });
  f.def("erase(pixmap, color, subset)",
        [](const Pixels& pixels, SkColor4f color, const SkIRect* subset) {
    const auto pixmap = pixels.pixmap();
    return pixmap && pixmap->erase(color, subset);
  });
});

}  // namespace
}  // namespace sd
