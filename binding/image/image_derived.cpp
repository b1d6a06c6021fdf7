// Images that are made from other images and from pictures.
#include "canvas/target.h"
#include "image/filter_clip.h"
#include "skia_private/working_memory.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkImages::BitDepth>{"Image.BitDepth", SkImages::BitDepth::kF16};

std::optional<SkIRect> filterClip(const SkImageInfo& source, const SkImageFilter& filter,
                                  SkIRect subset, SkIRect clip) {
  if (!source.bounds().contains(subset)) return std::nullopt;
  // A clip of "everything" is too wide for Skia, which takes it for empty.
  constexpr int kReach = kMaxSide / 2;
  SkIRect area =
      filter.filterBounds(subset, SkMatrix::I(), SkImageFilter::kForward_MapDirection, nullptr);
  if (!clip.intersect({-kReach, -kReach, kReach, kReach}) || !area.intersect(clip))
    return std::nullopt;
  const auto info = SkImageInfo::MakeN32Premul(area.size());
  if (!isValidLayout(info, info.minRowBytes())) {
    throw Error(Code::Limit,
                "The filter's output would take 2 GiB or more; give smaller clipBounds");
  }
  drawingOn(std::max(layerBytes(info), layerBytes(source)));
  return clip;
}

namespace {

using Filtered = std::tuple<Sure<sk_sp<SkImage>>, SkIRect, SkIPoint>;

std::optional<Filtered> filtered(sk_sp<SkImage> image, const SkImageFilter& filter, SkIRect subset,
                                 SkIRect clipBounds) {
  const auto clip = filterClip(image->imageInfo(), filter, subset, clipBounds);
  if (!clip) return std::nullopt;
  // Skia would work in the image's own type, where what the filter leaves empty turns black.
  if (SkColorTypeIsAlwaysOpaque(image->colorType())) {
    const bool isDeep =
        image->imageInfo().bytesPerPixel() >= 4 && image->colorType() != kRGB_888x_SkColorType;
    const auto info =
        image->imageInfo().makeColorType(isDeep ? kRGBA_F16_SkColorType : kN32_SkColorType);
    const PixelBuffer copy(info.makeAlphaType(kPremul_SkAlphaType));
    if (!image->readPixels(nullptr, copy.pixmap, 0, 0)) return std::nullopt;
    image = asImage(copy);
  }
  SkIRect valid;
  SkIPoint offset;
  auto result = SkImages::MakeWithFilter(std::move(image), &filter, subset, *clip, &valid, &offset);
  if (!result) return std::nullopt;
  return Filtered{{std::move(result)}, valid, offset};
}

const Group imageDerived("imageDerived", [](Functions& f) {
  f.def("makeFromPicture(picture, dimensions, matrix, paint, bitDepth, colorSpace, props)",
        [](sk_sp<SkPicture> picture, SkISize size, const SkMatrix* matrix, const SkPaint* paint,
           SkImages::BitDepth depth, OrNull<SkColorSpace> space,
           const SkSurfaceProps* props) -> sk_sp<SkImage> {
    const auto type = depth == SkImages::BitDepth::kF16 ? kRGBA_F16_SkColorType : kN32_SkColorType;
    const auto info = SkImageInfo::Make(size, type, kPremul_SkAlphaType);
    if (!isValidLayout(info, info.minRowBytes())) return nullptr;
    return SkImages::DeferredFromPicture(picture, size, matrix, paint, depth,
                                         space ? space : SkColorSpace::MakeSRGB(),
                                         props ? *props : SkSurfaceProps());
  });
  f.def("makeSubset(this, subset)", [](const Image& image, SkIRect subset) -> sk_sp<SkImage> {
    const SkIRect bounds = image.info().bounds();
    if (!bounds.contains(subset)) return nullptr;
    return subset == bounds ? image.keep() : image.borrow()->makeSubset(nullptr, subset, {});
  });
  f.def("makeNonTextureImage(this)",
        [](sk_sp<SkImage> image) { return image->makeNonTextureImage(); });
  f.def("makeRasterImage(this)",
        [](sk_sp<SkImage> image) { return image->makeRasterImage(nullptr); });
  f.def("makeColorSpace(this, target)", [](sk_sp<SkImage> image, sk_sp<SkColorSpace> target) {
    return image->makeColorSpace(nullptr, std::move(target), {});
  });
  f.def("reinterpretColorSpace(this, newColorSpace)",
        [](sk_sp<SkImage> image, sk_sp<SkColorSpace> space) {
    return image->reinterpretColorSpace(std::move(space));
  });
  f.def("makeScaled(this, info, sampling)",
        [](const Image& image, SkImageInfo info, SkSamplingOptions sampling) -> sk_sp<SkImage> {
    if (!isValidLayout(info, info.minRowBytes())) return nullptr;
    const auto source = image.borrow()->makeRasterImage(nullptr);
    const PixelBuffer scaled(info);
    return source && source->scalePixels(scaled.pixmap, sampling) ? asImage(scaled) : nullptr;
  });
  f.def("makeWithFilter(this, filter, subset, clipBounds)",
        [](sk_sp<SkImage> image, const SkImageFilter& filter, SkIRect subset, SkIRect clip) {
    return filtered(std::move(image), filter, subset, clip);
  });
});

}  // namespace
}  // namespace sd
