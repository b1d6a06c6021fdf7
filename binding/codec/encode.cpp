#include "canvas/target.h"
#include "codec/encoder.h"
#include "codec/raster_pixels.h"
#include "image/image.h"
#include "support/job.h"

namespace sd {
namespace {

using codec::EncodeSettings;

Sure<sk_sp<SkData>> encode(const SkImage* image, const EncodeSettings& settings,
                           const Cancel& cancel) {
  if (!image) throw Error(Code::Encode, "There are no pixels to encode");
  codec::checkEncodable(image->dimensions(), settings.format);
  return {codec::encode(codec::RasterPixels(*image).pixmap, settings, cancel)};
}

sk_sp<SkImage> contentOf(SkSurface& surface) {
  SkPixmap pixels;
  if (surface.peekPixels(&pixels)) return viewAsImage(pixels);
  const auto snapshot = surface.makeImageSnapshot();
  return snapshot ? snapshot->makeNonTextureImage() : nullptr;
}

const Group encodeGroup("encode", [](Functions& f) {
  f.def("encodeImage(this, options)", [](const Image& image, const EncodeSettings& settings) {
    return encode(image.borrow().get(), settings, Cancel());
  });
  f.def("encodeSurface(this, options)", [](SkSurface& surface, const EncodeSettings& settings) {
    return encode(contentOf(surface).get(), settings, Cancel());
  });
  f.def("encodeImageAsync(this, options)",
        [](sk_sp<SkImage> image, const EncodeSettings& settings) {
    return job([=](const Cancel& cancel) { return encode(image.get(), settings, cancel); });
  });
});

}  // namespace
}  // namespace sd
