#include "core/image.h"
#include "core/target.h"
#include "include/encode/SkJpegEncoder.h"
#include "include/encode/SkPngEncoder.h"
#include "include/encode/SkWebpEncoder.h"
#include "support/job.h"

namespace sd {
namespace {

using Format = Int<0, 2>;
using Quality = Int<0, 100>;

Sure<sk_sp<SkData>> encode(const SkImage* image, Format format, Quality quality) {
  sk_sp<SkData> data;
  if (format == 0) data = SkPngEncoder::Encode(nullptr, image, {});
  if (format == 1) {
    SkJpegEncoder::Options options;
    options.fQuality = quality;
    data = SkJpegEncoder::Encode(nullptr, image, options);
  }
  if (format == 2) data = SkWebpEncoder::Encode(nullptr, image, {.fQuality = float(quality)});
  if (!data) throw Error(Code::Encode, "The image could not be encoded");
  return {data};
}

sk_sp<SkImage> contentOf(SkSurface& surface) {
  SkPixmap pixels;
  return surface.peekPixels(&pixels) ? viewAsImage(pixels) : surface.makeImageSnapshot();
}

const Group encodeGroup("encode", [](Functions& f) {
  f.def("encodeImage(this, format, quality)",
        [](const Image& image, Format format, Quality quality) {
    return encode(image.borrow().get(), format, quality);
  });
  f.def("encodeSurface(this, format, quality)",
        [](SkSurface& surface, Format format, Quality quality) {
    return encode(contentOf(surface).get(), format, quality);
  });
  f.def("encodeImageAsync(this, format, quality)",
        [](sk_sp<SkImage> image, Format format, Quality quality) {
    return job([=](const Cancel&) { return encode(image.get(), format, quality); });
  });
});

}  // namespace
}  // namespace sd
