#include "image/image.h"
#include "include/effects/SkImageFilters.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkColorChannel>{"ColorChannel", SkColorChannel::kLastEnum};
template <>
inline constexpr EnumRange kEnum<SkImageFilter::MapDirection>{"ImageFilter.MapDirection",
                                                              SkImageFilter::kReverse_MapDirection};

namespace {

using Filters = SkImageFilters;
using Input = OrNull<SkImageFilter>;

// A rectangle with its edges in order.
struct Area : SkRect {};

}  // namespace

template <>
struct Js<Area> : Declared<"t.RectLike"> {
  static Area read(const Arg& arg) {
    const SkRect rect = Js<SkRect>::read(arg);
    if (!rect.isSorted()) arg.rangeError("a rectangle with left <= right and top <= bottom");
    // Skia makes no filter if the width overflows, as it does for a rectangle meant as
    // "everything".
    constexpr float kFar = std::numeric_limits<float>::max() / 2;
    const auto pin = [](float edge) { return std::clamp(edge, -kFar, +kFar); };
    return {{pin(rect.left()), pin(rect.top()), pin(rect.right()), pin(rect.bottom())}};
  }
};

namespace {

// Skia gives null, which as an input means the source, for a filter that would change nothing.
Sure<sk_sp<SkImageFilter>> orIdentity(sk_sp<SkImageFilter> filter) {
  return {filter ? std::move(filter) : Filters::Offset(0, 0, nullptr)};
}

// Skia works out all of the area that a pixel might be read from, however small the result.
void checkReach(const char* name, float distance) {
  constexpr int kMaxReach = 16384;
  if (std::abs(distance) <= kMaxReach) return;
  throw RangeError{name, "at most " + std::to_string(kMaxReach) + " in size", distance};
}

void checkPeriod(const Area* period, SkTileMode mode) {
  if (!period || (mode != SkTileMode::kRepeat && mode != SkTileMode::kMirror)) return;
  checkReach("each side of a repeated rectangle", std::max(period->width(), period->height()));
}

void checkKernel(SkISize size, size_t length, SkIPoint offset) {
  constexpr int kMaxEntries = 256;
  if (size.isEmpty() || size.area() > kMaxEntries) {
    throw RangeError{"the area of kernelSize", "from 1 to " + std::to_string(kMaxEntries),
                     size.isEmpty() ? 0 : double(size.area())};
  }
  requireLength("kernel", length, size.area());
  requireIndex("kernelOffset.x", offset.x(), size.width());
  requireIndex("kernelOffset.y", offset.y(), size.height());
}

void defineSources(Functions& f) {
  f.def("empty()", [] { return Sure{Filters::Empty()}; });
  f.def("image(image, sampling, src, dst)",
        [](const Image& image, SkSamplingOptions sampling, const Area* src, const Area* dst) {
    const SkRect from = src ? SkRect(*src) : SkRect::Make(image.info().dimensions());
    return Sure{Weighing{Filters::Image(image.keep(), from, dst ? SkRect(*dst) : from, sampling),
                         image.cost()}};
  });
  f.def("picture(picture, targetRect)", [](sk_sp<SkPicture> picture, const Area* target) {
    return Sure{Filters::Picture(picture, target ? SkRect(*target) : picture->cullRect())};
  });
  f.def("shader(shader, dither, cropRect)",
        [](sk_sp<SkShader> shader, bool dither, const Area* crop) {
    return Sure{Filters::Shader(shader, Filters::Dither{dither}, crop)};
  });
}

void defineCombinations(Functions& f) {
  f.def("arithmetic(k1, k2, k3, k4, enforcePremul, background, foreground, cropRect)",
        [](float k1, float k2, float k3, float k4, bool enforcePremul, Input back, Input fore,
           const Area* crop) {
    return orIdentity(Filters::Arithmetic(k1, k2, k3, k4, enforcePremul, back, fore, crop));
  });
  f.def("blend(blender, background, foreground, cropRect)",
        [](sk_sp<SkBlender> blender, Input back, Input fore, const Area* crop) {
    return orIdentity(Filters::Blend(blender, back, fore, crop));
  });
  f.def("compose(outer, inner)",
        [](Input outer, Input inner) { return orIdentity(Filters::Compose(outer, inner)); });
  f.def("merge(filters, cropRect)", [](std::vector<Input> inputs, const Area* crop) {
    std::vector<sk_sp<SkImageFilter>> filters(inputs.begin(), inputs.end());
    return Sure{Filters::Merge(filters.data(), static_cast<int>(filters.size()), crop)};
  });
  f.def("displacementMap(xChannel, yChannel, scale, displacement, color, cropRect)",
        [](SkColorChannel x, SkColorChannel y, float scale, Input displacement, Input color,
           const Area* crop) {
    checkReach("scale", scale);
    return Sure{Filters::DisplacementMap(x, y, scale, displacement, color, crop)};
  });
}

void definePixelFilters(Functions& f) {
  f.def("blur(sigmaX, sigmaY, tileMode, input, cropRect)",
        [](NonNegative x, NonNegative y, SkTileMode mode, Input input, const Area* crop) {
    checkPeriod(crop, mode);
    return orIdentity(Filters::Blur(x, y, mode, input, crop));
  });
  f.def("colorFilter(filter, input, cropRect)",
        [](sk_sp<SkColorFilter> filter, Input input, const Area* crop) {
    return Sure{Filters::ColorFilter(filter, input, crop)};
  });
  f.def("dropShadow(shadowOnly, dx, dy, sigmaX, sigmaY, color, input, cropRect)",
        [](bool shadowOnly, float dx, float dy, NonNegative x, NonNegative y, SkColor4f color,
           Input input, const Area* crop) {
    return Sure{shadowOnly ? Filters::DropShadowOnly(dx, dy, x, y, color, nullptr, input, crop)
                           : Filters::DropShadow(dx, dy, x, y, color, nullptr, input, crop)};
  });
  f.def("dilate(radiusX, radiusY, input, cropRect)",
        [](NonNegative x, NonNegative y, Input input, const Area* crop) {
    return orIdentity(Filters::Dilate(x, y, input, crop));
  });
  f.def("erode(radiusX, radiusY, input, cropRect)",
        [](NonNegative x, NonNegative y, Input input, const Area* crop) {
    return orIdentity(Filters::Erode(x, y, input, crop));
  });
  f.def(
      "matrixConvolution(kernelSize, kernel, gain, bias, kernelOffset, tileMode, convolveAlpha, "
      "input, cropRect)",
      [](SkISize size, std::vector<float> kernel, float gain, float bias, SkIPoint offset,
         SkTileMode mode, bool convolveAlpha, Input input, const Area* crop) {
    checkPeriod(crop, mode);
    checkKernel(size, kernel.size(), offset);
    return Sure{Filters::MatrixConvolution(size, kernel.data(), gain, bias, offset, mode,
                                           convolveAlpha, input, crop)};
  });
}

void defineGeometry(Functions& f) {
  f.def("crop(rect, tileMode, input)", [](Area rect, SkTileMode mode, Input input) {
    checkPeriod(&rect, mode);
    return Sure{Filters::Crop(rect, mode, input)};
  });
  f.def("magnifier(lensBounds, zoomAmount, inset, sampling, input, cropRect)",
        [](Area lens, float zoom, NonNegative inset, SkSamplingOptions sampling, Input input,
           const Area* crop) {
    if (zoom < 1) throw RangeError{"zoomAmount", "1 or more", zoom};
    if (lens.isEmpty()) return Sure{Filters::Empty()};
    return orIdentity(Filters::Magnifier(lens, zoom, inset, sampling, input, crop));
  });
  f.def("matrixTransform(matrix, sampling, input)",
        [](SkMatrix matrix, SkSamplingOptions sampling, Input input) {
    const auto filter = Filters::MatrixTransform(matrix, sampling, input);
    return Sure{filter ? filter : Filters::Empty()};
  });
  f.def("offset(dx, dy, input, cropRect)", [](float dx, float dy, Input input, const Area* crop) {
    return Sure{Filters::Offset(dx, dy, input, crop)};
  });
  f.def("tile(src, dst, input)", [](Area src, Area dst, Input input) {
    checkPeriod(&src, SkTileMode::kRepeat);
    return Sure{Filters::Tile(src, dst, input)};
  });
}

void defineLights(Functions& f) {
  f.def(
      "distantLit(direction, lightColor, surfaceScale, strength, specular, shininess, input, "
      "cropRect)",
      [](SkPoint3 direction, SkColor4f light, float scale, NonNegative k, bool specular,
         float shininess, Input input, const Area* crop) {
    const SkColor color = light.toSkColor();
    return Sure{
        specular ? Filters::DistantLitSpecular(direction, color, scale, k, shininess, input, crop)
                 : Filters::DistantLitDiffuse(direction, color, scale, k, input, crop)};
  });
  f.def(
      "pointLit(location, lightColor, surfaceScale, strength, specular, shininess, input, "
      "cropRect)",
      [](SkPoint3 location, SkColor4f light, float scale, NonNegative k, bool specular,
         float shininess, Input input, const Area* crop) {
    const SkColor color = light.toSkColor();
    return Sure{specular
                    ? Filters::PointLitSpecular(location, color, scale, k, shininess, input, crop)
                    : Filters::PointLitDiffuse(location, color, scale, k, input, crop)};
  });
  f.def(
      "spotLit(location, target, falloffExponent, cutoffAngle, lightColor, surfaceScale, strength, "
      "specular, shininess, input, cropRect)",
      [](SkPoint3 from, SkPoint3 to, float falloff, float cutoff, SkColor4f light, float scale,
         NonNegative k, bool specular, float shininess, Input input, const Area* crop) {
    const SkColor color = light.toSkColor();
    const auto filter =
        specular ? Filters::SpotLitSpecular(from, to, falloff, cutoff, color, scale, k, shininess,
                                            input, crop)
                 : Filters::SpotLitDiffuse(from, to, falloff, cutoff, color, scale, k, input, crop);
    if (!filter)
      throw RangeError{"the distance from location to target", "finite", (to - from).length()};
    return Sure{filter};
  });
}

const Group imageFilter("imageFilter", [](Functions& f) {
  defineSources(f);
  defineCombinations(f);
  definePixelFilters(f);
  defineGeometry(f);
  defineLights(f);

  f.def("filterBounds(this, src, ctm, direction, inputRect)",
        [](const SkImageFilter& filter, SkIRect src, const SkMatrix* ctm,
           SkImageFilter::MapDirection direction, const SkIRect* input) {
    return filter.filterBounds(src, ctm ? *ctm : SkMatrix::I(), direction, input);
  });
  f.def("canComputeFastBounds(this)",
        [](const SkImageFilter& filter) { return filter.canComputeFastBounds(); });
  f.def("computeFastBounds(this, rect)", [](const SkImageFilter& filter, Area rect) {
    return filter.canComputeFastBounds() ? std::optional(filter.computeFastBounds(rect))
                                         : std::nullopt;
  });
  f.def("asAColorFilter(this)", [](const SkImageFilter& filter) {
    SkColorFilter* result = nullptr;
    return sk_sp(filter.asAColorFilter(&result) ? result : nullptr);
  });
  f.def("countInputs(this)", [](const SkImageFilter& filter) { return filter.countInputs(); });
  f.def("getInput(this, index)", [](const SkImageFilter& filter, int index) {
    requireIndex("index", index, filter.countInputs());
    return sk_ref_sp(filter.getInput(index));
  });
  f.def("withLocalMatrix(this, matrix)", [](const SkImageFilter& filter, SkMatrix matrix) {
    const auto result = filter.makeWithLocalMatrix(matrix);
    return Sure{result ? result : Filters::Empty()};
  });
});

}  // namespace
}  // namespace sd
