#include "include/effects/SkColorMatrix.h"
#include "include/effects/SkHighContrastFilter.h"
#include "include/effects/SkLumaColorFilter.h"
#include "include/effects/SkOverdrawColorFilter.h"
#include "paint/table.h"
#include "support/skia_handles.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkHighContrastConfig::InvertStyle>{
    "ColorFilter.InvertStyle", SkHighContrastConfig::InvertStyle::kLast};

namespace {

constexpr size_t kMatrixLength = 20;

// Skia gives null for a filter that would change nothing.
Sure<sk_sp<SkColorFilter>> orIdentity(sk_sp<SkColorFilter> filter) {
  return {filter ? std::move(filter)
                 : SkColorFilters::Matrix(SkColorMatrix(), SkColorFilters::Clamp::kNo)};
}

const float* entries(const std::vector<float>& matrix) {
  requireLength("matrix", matrix.size(), kMatrixLength);
  return matrix.data();
}

const Group colorFilter("colorFilter", [](Functions& f) {
  f.def("blend(color, mode, colorSpace)",
        [](SkColor4f color, SkBlendMode mode, OrNull<SkColorSpace> space) {
    return orIdentity(SkColorFilters::Blend(color, space, mode));
  });
  f.def("matrix(matrix, clamp)", [](std::vector<float> matrix, bool clamp) {
    return Sure{SkColorFilters::Matrix(entries(matrix), SkColorFilters::Clamp{clamp})};
  });
  f.def("hslaMatrix(matrix)", [](std::vector<float> matrix) {
    return Sure{SkColorFilters::HSLAMatrix(entries(matrix))};
  });
  f.def("compose(outer, inner)", [](OrNull<SkColorFilter> outer, OrNull<SkColorFilter> inner) {
    return orIdentity(SkColorFilters::Compose(outer, inner));
  });
  f.def("lerp(t, dst, src)", [](float t, OrNull<SkColorFilter> dst, OrNull<SkColorFilter> src) {
    return orIdentity(SkColorFilters::Lerp(t, dst, src));
  });
  f.def("linearToSRGBGamma()", [] { return Sure{SkColorFilters::LinearToSRGBGamma()}; });
  f.def("srgbToLinearGamma()", [] { return Sure{SkColorFilters::SRGBToLinearGamma()}; });
  f.def("table(table)", [](ByteTable table) { return Sure{SkColorFilters::Table(table.values)}; });
  f.def("tableARGB(tableA, tableR, tableG, tableB)",
        [](const ByteTable* a, const ByteTable* r, const ByteTable* g, const ByteTable* b) {
    const auto of = [](const ByteTable* table) { return table ? table->values : nullptr; };
    return orIdentity(SkColorFilters::TableARGB(of(a), of(r), of(g), of(b)));
  });
  f.def("lighting(multiply, add)", [](SkColor4f multiply, SkColor4f add) {
    return orIdentity(SkColorFilters::Lighting(multiply.toSkColor(), add.toSkColor()));
  });
  f.def("luma()", [] { return Sure{SkLumaColorFilter::Make()}; });
  f.def("highContrast(grayscale, invertStyle, contrast)",
        [](bool grayscale, SkHighContrastConfig::InvertStyle style, float contrast) {
    if (std::abs(contrast) > 1) throw RangeError{"contrast", "from -1 to 1", contrast};
    return Sure{SkHighContrastFilter::Make({grayscale, style, contrast})};
  });
  f.def("overdraw(colors)", [](std::vector<SkColor4f> colors) {
    requireLength("colors", colors.size(), SkOverdrawColorFilter::kNumColors);
    return Sure{SkOverdrawColorFilter::MakeWithSkColors(toSkColors(colors).data())};
  });

  f.def("asAColorMode(this)", [](const SkColorFilter& filter) {
    std::tuple<SkColor, SkBlendMode> result;
    return when(filter.asAColorMode(&std::get<0>(result), &std::get<1>(result)), result);
  });
  f.def("asAColorMatrix(this)", [](const SkColorFilter& filter) {
    std::vector<float> matrix(kMatrixLength);
    return when(filter.asAColorMatrix(matrix.data()), matrix);
  });
  f.def("isAlphaUnchanged(this)",
        [](const SkColorFilter& filter) { return filter.isAlphaUnchanged(); });
  f.def("filterColor4f(this, color, srcSpace, dstSpace)",
        [](const SkColorFilter& filter, SkColor4f color, OrNull<SkColorSpace> src,
           OrNull<SkColorSpace> dst) { return filter.filterColor4f(color, src.get(), dst.get()); });
  f.def("withWorkingColorSpace(this, colorSpace)",
        [](const SkColorFilter& filter, sk_sp<SkColorSpace> space) {
    return Sure{filter.makeWithWorkingColorSpace(space)};
  });
});

}  // namespace
}  // namespace sd
