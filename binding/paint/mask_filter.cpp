#include "include/core/SkBlurTypes.h"
#include "include/effects/SkShaderMaskFilter.h"
#include "include/effects/SkTableMaskFilter.h"
#include "paint/table.h"
#include "support/skia_handles.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkBlurStyle>{"BlurStyle", kLastEnum_SkBlurStyle};

namespace {

Sure<sk_sp<SkMaskFilter>> own(SkMaskFilter* filter) { return {sk_sp(filter)}; }

const Group maskFilter("maskFilter", [](Functions& f) {
  f.def("blur(style, sigma, respectCTM)",
        [](SkBlurStyle style, NonNegative sigma, bool respectCTM) {
    // Skia has no filter for a sigma of zero, and draws one this small without any blur.
    constexpr float kSharp = 1e-12f;
    return Sure{SkMaskFilter::MakeBlur(style, std::max<float>(sigma, kSharp), respectCTM)};
  });
  f.def("table(table)",
        [](ByteTable table) { return own(SkTableMaskFilter::Create(table.values)); });
  f.def("gamma(gamma)",
        [](NonNegative gamma) { return own(SkTableMaskFilter::CreateGamma(gamma)); });
  f.def("clip(min, max)", [](Int<0, 255> min, Int<0, 255> max) {
    if (max < min) throw RangeError{"max", "min or more", double(max)};
    return own(SkTableMaskFilter::CreateClip(min, max));
  });
  f.def("shader(shader)",
        [](sk_sp<SkShader> shader) { return Sure{SkShaderMaskFilter::Make(shader)}; });
});

}  // namespace
}  // namespace sd
