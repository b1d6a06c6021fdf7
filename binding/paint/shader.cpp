#include "image/image.h"
#include "include/effects/SkGradient.h"
#include "include/effects/SkPerlinNoiseShader.h"

namespace sd {
namespace {

using Interpolation = SkGradient::Interpolation;

// Each pixel searches the stops one by one.
constexpr size_t kMaxStops = 16384;

struct Stops {
  std::vector<SkColor4f> colors;
  std::optional<std::vector<float>> positions;
  SkTileMode tileMode = SkTileMode::kClamp;
  std::optional<SkMatrix> localMatrix;
  sk_sp<SkColorSpace> colorSpace;
  bool inPremul = false;
  Interpolation::ColorSpace interpolationSpace = Interpolation::ColorSpace::kDestination;
  Interpolation::HueMethod hueMethod = Interpolation::HueMethod::kShorter;

  const SkMatrix* matrix() const { return pointerTo(localMatrix); }

  // Skia would add stops at 0 and 1 itself, but where that spaces them evenly, as for 0 and 0.5,
  // it serializes the gradient as if its own stops were evenly spaced.
  SkSpan<const float> withBothEnds(std::vector<float>& places) {
    if (places.size() == 1) return places;
    if (places.front() > 0) {
      places.insert(places.begin(), 0);
      colors.insert(colors.begin(), SkColor4f(colors.front()));
    }
    if (places.back() < 1) {
      places.push_back(1);
      colors.push_back(SkColor4f(colors.back()));
    }
    return places;
  }

  SkGradient gradient() {
    if (colors.empty() || colors.size() > kMaxStops) {
      throw RangeError{"colors.length", "from 1 to " + std::to_string(kMaxStops),
                       double(colors.size())};
    }
    SkSpan<const float> places;
    if (positions) {
      requireLength("positions", positions->size(), colors.size());
      places = *positions;
    }
    for (size_t i = 0; i < places.size(); ++i) {
      if (places[i] >= (i ? places[i - 1] : 0) && places[i] <= 1) continue;
      throw RangeError{"positions[" + std::to_string(i) + "]", "in rising order from 0 to 1",
                       places[i]};
    }
    if (positions) places = withBothEnds(*positions);
    return {{colors, places, tileMode, colorSpace},
            {Interpolation::InPremul{inPremul}, interpolationSpace, hueMethod}};
  }
};

// Skia gives null where there is nothing to draw, as under a matrix with no inverse. On a paint,
// null would mean the paint's own colour.
Sure<sk_sp<SkShader>> orEmpty(sk_sp<SkShader> shader) {
  return {shader ? std::move(shader) : SkShaders::Empty()};
}

void checkCubic(const SkSamplingOptions& sampling, bool raw) {
  if (!sampling.useCubic) return;
  if (raw) throw Error(Code::Unsupported, "A raw image shader cannot use cubic sampling");
  for (const float value : {sampling.cubic.B, sampling.cubic.C}) {
    if (value < 0 || value > 1) throw RangeError{"cubic.B and cubic.C", "from 0 to 1", value};
  }
}

}  // namespace

template <>
inline constexpr EnumRange kEnum<Interpolation::ColorSpace>{
    "Shader.InterpolationSpace", Interpolation::ColorSpace::kLastColorSpace};
template <>
inline constexpr EnumRange kEnum<Interpolation::HueMethod>{
    "Shader.HueMethod", Interpolation::HueMethod::kLastHueMethod};
template <>
inline constexpr auto kFields<Stops> =
    std::tuple{field("colors", &Stops::colors),
               optionalField("positions", &Stops::positions),
               optionalField("tileMode", &Stops::tileMode),
               optionalField("localMatrix", &Stops::localMatrix),
               optionalField("colorSpace", &Stops::colorSpace),
               optionalField("inPremul", &Stops::inPremul),
               optionalField("interpolationSpace", &Stops::interpolationSpace),
               optionalField("hueMethod", &Stops::hueMethod)};

namespace {

const Group shader("shader", [](Functions& f) {
  f.def("empty()", [] { return Sure{SkShaders::Empty()}; });
  f.def("color(color, colorSpace)", [](SkColor4f color, OrNull<SkColorSpace> space) {
    return Sure{SkShaders::Color(color, space)};
  });
  f.def("blend(blender, dst, src)",
        [](sk_sp<SkBlender> blender, sk_sp<SkShader> dst, sk_sp<SkShader> src) {
    return Sure{SkShaders::Blend(blender, dst, src)};
  });
  f.def("coordClamp(shader, subset)", [](sk_sp<SkShader> shader, SkRect subset) {
    return Sure{SkShaders::CoordClamp(shader, subset.makeSorted())};
  });

  f.def("linear(start, end, gradient)", [](SkPoint start, SkPoint end, Stops stops) {
    const SkPoint points[] = {start, end};
    return orEmpty(SkShaders::LinearGradient(points, stops.gradient(), stops.matrix()));
  });
  f.def("radial(center, radius, gradient)", [](SkPoint center, NonNegative radius, Stops stops) {
    return orEmpty(SkShaders::RadialGradient(center, radius, stops.gradient(), stops.matrix()));
  });
  f.def(
      "conical(start, startRadius, end, endRadius, gradient)",
      [](SkPoint start, NonNegative startRadius, SkPoint end, NonNegative endRadius, Stops stops) {
    return orEmpty(SkShaders::TwoPointConicalGradient(start, startRadius, end, endRadius,
                                                      stops.gradient(), stops.matrix()));
  });
  f.def("sweep(center, startAngle, endAngle, gradient)",
        [](SkPoint center, float start, float end, Stops stops) {
    if (end < start) throw RangeError{"endAngle", "startAngle or more", end};
    return orEmpty(SkShaders::SweepGradient(center, start, end, stops.gradient(), stops.matrix()));
  });

  f.def("noise(turbulent, baseFrequencyX, baseFrequencyY, numOctaves, seed, tileSize)",
        [](bool turbulent, NonNegative x, NonNegative y, Int<0, 255> octaves, float seed,
           const SkISize* tile) {
    if (const int side = tile ? std::min(tile->width(), tile->height()) : 0; side < 0) {
      throw RangeError{"tileSize", "0 or more each way", double(side)};
    }
    // Each octave is half as strong as the last, so later ones would only cost time.
    constexpr int kVisibleOctaves = 24;
    const auto make = turbulent ? SkShaders::MakeTurbulence : SkShaders::MakeFractalNoise;
    return Sure{make(x, y, std::min<int>(octaves, kVisibleOctaves), seed, tile)};
  });

  f.def("image(image, raw, tileModeX, tileModeY, sampling, localMatrix)",
        [](const Image& image, bool raw, SkTileMode x, SkTileMode y, SkSamplingOptions sampling,
           const SkMatrix* matrix) {
    checkCubic(sampling, raw);
    const auto make = raw ? SkShaders::RawImage : SkShaders::Image;
    return Sure{Weighing{make(image.keep(), x, y, sampling, matrix), image.cost()}};
  });
  f.def("picture(picture, tileModeX, tileModeY, filter, localMatrix, tileRect)",
        [](const SkPicture& picture, SkTileMode x, SkTileMode y, SkFilterMode filter,
           const SkMatrix* matrix,
           const SkRect* tile) { return orEmpty(picture.makeShader(x, y, filter, matrix, tile)); });

  f.def("isOpaque(this)", [](const SkShader& shader) { return shader.isOpaque(); });
  f.def("isAImage(this)", [](const SkShader& shader) { return shader.isAImage(); });
  f.def("withLocalMatrix(this, matrix)",
        [](Runtime& runtime, const SkShader& shader, SkMatrix matrix) {
    // Skia merges successive matrices, so repeating this builds nothing deeper.
    --runtime.argumentNesting.depth;
    --runtime.argumentNesting.effects;
    return orEmpty(shader.makeWithLocalMatrix(matrix));
  });
  f.def("withColorFilter(this, filter)", [](const SkShader& shader, sk_sp<SkColorFilter> filter) {
    return Sure{shader.makeWithColorFilter(filter)};
  });
  f.def("withWorkingColorSpace(this, inputSpace, outputSpace)",
        [](const SkShader& shader, OrNull<SkColorSpace> input, OrNull<SkColorSpace> output) {
    return Sure{shader.makeWithWorkingColorSpace(input, output)};
  });
});

}  // namespace
}  // namespace sd
