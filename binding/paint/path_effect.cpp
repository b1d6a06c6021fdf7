#include "include/effects/Sk1DPathEffect.h"
#include "include/effects/Sk2DPathEffect.h"
#include "include/effects/SkCornerPathEffect.h"
#include "include/effects/SkDashPathEffect.h"
#include "include/effects/SkDiscretePathEffect.h"
#include "include/effects/SkTrimPathEffect.h"
#include "path/path.h"
#include "path/stroke_rec.h"
#include "skia_private/large_shapes/dashes.h"
#include "skia_private/limited_path_effect.h"
#include "support/skia_handles.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkPath1DPathEffect::Style>{"PathEffect.Path1DStyle",
                                                            SkPath1DPathEffect::kLastEnum_Style};
template <>
inline constexpr EnumRange kEnum<SkTrimPathEffect::Mode>{"PathEffect.TrimMode",
                                                         SkTrimPathEffect::Mode::kInverted};

namespace {

using Effect = OrNull<SkPathEffect>;

// Skia answers a non-finite parameter of these effects with null, so let it see one.
float narrow(double value) { return static_cast<float>(value); }

sk_sp<SkPathEffect> pair(decltype(SkPathEffect::MakeSum) make, Effect a, Effect b) {
  if (a && b) return limited(make(a, b));
  return a ? a : b;
}

const Group pathEffect("pathEffect", [](Functions& f) {
  f.def("dash(intervals, phase)", [](std::vector<float> intervals, float phase) {
    return SkDashPathEffect::Make(intervals, phase);
  });
  f.def("corner(radius)",
        [](double radius) { return limited(SkCornerPathEffect::Make(narrow(radius))); });
  f.def("discrete(segLength, dev, seedAssist)", [](double length, double deviation, uint32_t seed) {
    return limited(SkDiscretePathEffect::Make(narrow(length), narrow(deviation), seed));
  });
  f.def("path1D(path, advance, phase, style)",
        [](const SkPath& path, float advance, float phase, SkPath1DPathEffect::Style style) {
    return limited(SkPath1DPathEffect::Make(path, advance, phase, style));
  });
  f.def("line2D(width, matrix)", [](NonNegative width, SkMatrix matrix) {
    return limited(matrix.invert() ? SkLine2DPathEffect::Make(width, matrix) : nullptr);
  });
  f.def("path2D(matrix, path)", [](SkMatrix matrix, const SkPath& path) {
    return limited(matrix.invert() ? SkPath2DPathEffect::Make(matrix, path) : nullptr);
  });
  f.def("trim(startT, stopT, mode)", [](float start, float stop, SkTrimPathEffect::Mode mode) {
    return limited(SkTrimPathEffect::Make(start, stop, mode));
  });
  f.def("compose(outer, inner)",
        [](Effect outer, Effect inner) { return pair(SkPathEffect::MakeCompose, outer, inner); });
  f.def("sum(first, second)",
        [](Effect first, Effect second) { return pair(SkPathEffect::MakeSum, first, second); });
  f.def("deserialize(data)", [](sk_sp<SkData> data) { return deserializeLimited(*data); });

  f.def("serialize(this)", [](const SkPathEffect& effect) { return Sure{effect.serialize()}; });
  f.def("getTypeName(this)",
        [](const SkPathEffect& effect) { return std::string(effect.getTypeName()); });
  f.def("computeFastBounds(this, src)",
        [](const SkPathEffect& effect, SkRect src) { return computeFastBounds(effect, src); });
  f.def("asADash(this)",
        [](const SkPathEffect& effect) -> std::optional<std::tuple<std::vector<float>, float>> {
    const auto dash = asADash(effect);
    if (!dash) return std::nullopt;
    return std::tuple{std::vector(dash->intervals.begin(), dash->intervals.end()), dash->phase};
  });
  f.def("filterPath(this, src, strokeRec, cullR)",
        [](const SkPathEffect& effect, const SkPath& src, SkStrokeRec& rec, const SkRect* cull) {
    const ExactDashes exact;
    SkPathBuilder result;
    const bool applied = effect.filterPath(&result, src, &rec, cull, SkMatrix::I());
    return applied ? std::optional(result.detach()) : std::nullopt;
  });
});

}  // namespace
}  // namespace sd
