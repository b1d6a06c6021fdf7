// What ImageDecoder needs beyond an ordinary decode.
#include "codec/source.h"
#include "image/image.h"
#include "include/codec/SkCodec.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkSurface.h"
#include "thumbnail/render.h"

namespace sd {
namespace {

const Group imageDecoder("imageDecoder", [](Functions& f) {
  f.def("isGray(bytes)", [](const SteadyBytes& file) {
    const auto skia = SkCodec::MakeFromData(SkData::MakeWithoutCopy(file.data(), file.size()));
    return skia && skia->getInfo().colorType() == kGray_8_SkColorType;
  });
  f.def("copyDithered(image, dst)", [](const Image& image, const Pixels& dst) {
    const auto to = dst.pixmap();
    const auto surface = to ? SkSurfaces::WrapPixels(*to) : nullptr;
    if (!surface) return false;
    // Skia copies an image without dithering, but dithers a shader.
    SkPaint paint;
    paint.setDither(true);
    paint.setBlendMode(SkBlendMode::kSrc);
    paint.setShader(image.borrow()->makeShader(SkSamplingOptions()));
    surface->getCanvas()->drawPaint(paint);
    return true;
  });
  // Gives straight alpha, and whether the picture is partial.
  f.def("decodeReduced(bytes, size, tolerance)",
        [](const SteadyBytes& file, SkISize size, codec::Tolerance tolerance) {
    const auto reader = codec::Reader::open(codec::Input(file.span()));
    codec::checkReadable(*reader, tolerance);
    const PixelBuffer output(SkImageInfo::Make(size, kRGBA_8888_SkColorType, kUnpremul_SkAlphaType,
                                               SkColorSpace::MakeSRGB()));
    const bool partial = thumbnail::render(*reader, tolerance, {size, SkIRect::MakeSize(size)}, {},
                                           output.pixmap, Cancel());
    return std::tuple{Sure{asImage(output)}, partial};
  });
});

}  // namespace
}  // namespace sd
