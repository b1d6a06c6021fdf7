#include "canvas/target.h"
#include "include/utils/SkShadowUtils.h"
#include "path/path.h"

namespace sd {
namespace {

using ShadowFlags = Int<0, kAll_ShadowFlag>;

const Group shadowUtils("shadowUtils", [](Functions& f) {
  f.def("draw(canvas, path, zPlaneParams, lightPos, lightRadius, ambientColor, spotColor, flags)",
        [](SkCanvas& canvas, const SkPath& path, SkPoint3 plane, SkPoint3 light, NonNegative radius,
           SkColor4f ambient, SkColor4f spot, ShadowFlags flags) {
    SkShadowUtils::DrawShadow(&canvas, path, plane, light, radius, ambient.toSkColor(),
                              spot.toSkColor(), flags);
  });
  f.def("localBounds(ctm, path, zPlaneParams, lightPos, lightRadius, flags)",
        [](SkMatrix ctm, const SkPath& path, SkPoint3 plane, SkPoint3 light, NonNegative radius,
           ShadowFlags flags) {
    SkRect bounds;
    return when(SkShadowUtils::GetLocalBounds(ctm, path, plane, light, radius, flags, &bounds),
                bounds);
  });
  f.def("tonalColors(ambientColor, spotColor)", [](SkColor4f ambient, SkColor4f spot) {
    std::tuple<SkColor, SkColor> result;
    SkShadowUtils::ComputeTonalColors(ambient.toSkColor(), spot.toSkColor(), &std::get<0>(result),
                                      &std::get<1>(result));
    return result;
  });
});

}  // namespace
}  // namespace sd
