// Skia's blur gives its result the alpha type of its source. But the result is premultiplied and
// fades out at its edges, so an opaque or straight source gets a dark border. All pixels on their
// way into an image filter pass through here, and go on premultiplied.
#ifdef __ELF__

#include "include/core/SkBitmap.h"
#include "include/core/SkImage.h"
#include "include/core/SkSurfaceProps.h"
#include "skia_private/intercept.h"

class GrRecordingContext;

namespace sd {

// Only its count of references is touched here.
class SpecialImage : public SkRefCnt {};

namespace {

// False if there is no memory for the copy that straight alpha needs.
bool premultiply(SkBitmap& bitmap, SkIRect& subset) {
  if (bitmap.alphaType() == kOpaque_SkAlphaType) return bitmap.setAlphaType(kPremul_SkAlphaType);
  if (bitmap.alphaType() != kUnpremul_SkAlphaType) return true;
  SkBitmap copy;
  const SkImageInfo info = bitmap.info().makeDimensions(subset.size());
  // This way of allocating comes under the limits of working_memory.h.
  if (!copy.tryAllocPixelsFlags(info.makeAlphaType(kPremul_SkAlphaType), 0) ||
      !bitmap.readPixels(copy.pixmap(), subset.left(), subset.top())) {
    return false;
  }
  bitmap = std::move(copy);
  subset.offsetTo(0, 0);
  return true;
}

// Shared, if they are in memory already; null on failure.
SkBitmap pixelsOf(const SkImage& image) {
  SkBitmap bitmap;
  const auto raster = image.makeRasterImage(nullptr, SkImage::kAllow_CachingHint);
  return raster && raster->asLegacyBitmap(&bitmap) ? bitmap : SkBitmap();
}

}  // namespace

// clang-format off
INTERCEPT(wrapBitmap, "_ZN15SkSpecialImages14MakeFromRasterERK7SkIRectRK8SkBitmapRK14SkSurfaceProps",
          sk_sp<SpecialImage>, const SkIRect& subset, const SkBitmap& bitmap,
          const SkSurfaceProps& props) {
  // clang-format on
  SkBitmap pixels = bitmap;
  SkIRect part = subset;
  return premultiply(pixels, part) ? skias_wrapBitmap(part, pixels, props) : nullptr;
}

// clang-format off
INTERCEPT(wrapImage, "_ZN15SkSpecialImages14MakeFromRasterERK7SkIRect5sk_spI7SkImageERK14SkSurfaceProps",
          sk_sp<SpecialImage>, const SkIRect& subset, sk_sp<SkImage> image,
          const SkSurfaceProps& props) {
  // clang-format on
  if (!image || image->alphaType() == kPremul_SkAlphaType) {
    return skias_wrapImage(subset, std::move(image), props);
  }
  const SkBitmap bitmap = pixelsOf(*image);
  return bitmap.isNull() ? nullptr : instead_of_wrapBitmap(subset, bitmap, props);
}

// A GPU's filters get opaque pixels right, but mix straight ones before they premultiply them.
// clang-format off
INTERCEPT(wrapForGpu, "_ZN15SkSpecialImages20MakeFromTextureImageEP18GrRecordingContextRK7SkIRect5sk_spI7SkImageERK14SkSurfaceProps",
          sk_sp<SpecialImage>, GrRecordingContext* context, const SkIRect& subset,
          sk_sp<SkImage> image, const SkSurfaceProps& props) {
  // clang-format on
  SkIRect part = subset;
  if (image && image->alphaType() == kUnpremul_SkAlphaType) {
    if (SkBitmap bitmap = pixelsOf(*image); !bitmap.isNull() && premultiply(bitmap, part)) {
      bitmap.setImmutable();
      image = bitmap.asImage();
    }
  }
  return skias_wrapForGpu(context, part, std::move(image), props);
}

}  // namespace sd

#endif
