#include "path/stroke_rec.h"

#include "paint/paint.h"
#include "path/path.h"
#include "support/args/ranges.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkStrokeRec::InitStyle>{"StrokeRec.InitStyle",
                                                         SkStrokeRec::kFill_InitStyle};

namespace {

const Group strokeRec("strokeRec", [](Functions& f) {
  f.def("make(style)", [](SkStrokeRec::InitStyle style) { return SkStrokeRec(style); });
  f.def("copy(src)", [](SkStrokeRec src) { return src; });
  f.def("fromPaint(paint, style)", [](const SkPaint& paint, std::optional<SkPaint::Style> style) {
    return SkStrokeRec(paint, style.value_or(paint.getStyle()));
  });

  f.def("getStyle(this)", [](const SkStrokeRec& rec) { return rec.getStyle(); });
  f.def("getWidth(this)", [](const SkStrokeRec& rec) { return rec.getWidth(); });
  f.def("getMiter(this)", [](const SkStrokeRec& rec) { return rec.getMiter(); });
  f.def("getCap(this)", [](const SkStrokeRec& rec) { return rec.getCap(); });
  f.def("getJoin(this)", [](const SkStrokeRec& rec) { return rec.getJoin(); });
  f.def("getResScale(this)", [](const SkStrokeRec& rec) { return rec.getResScale(); });
  f.def("getInflationRadius(this)",
        [](const SkStrokeRec& rec) { return rec.getInflationRadius(); });
  f.def("hasEqualEffect(this, other)",
        [](const SkStrokeRec& a, const SkStrokeRec& b) { return a.hasEqualEffect(b); });

  f.def("setFillStyle(this)", [](SkStrokeRec& rec) { rec.setFillStyle(); });
  f.def("setStrokeStyle(this, width, strokeAndFill)",
        [](SkStrokeRec& rec, NonNegative width, bool andFill) {
    rec.setStrokeStyle(width, andFill);
  });
  f.def("setStrokeParams(this, cap, join, miterLimit)",
        [](SkStrokeRec& rec, SkPaint::Cap cap, SkPaint::Join join, NonNegative limit) {
    rec.setStrokeParams(cap, join, limit);
  });
  f.def("setResScale(this, resScale)",
        [](SkStrokeRec& rec, Positive scale) { rec.setResScale(scale); });

  f.def("applyToPaint(this, paint)",
        [](const SkStrokeRec& rec, SkPaint& paint) { rec.applyToPaint(&paint); });
  f.def("applyToPath(this, src)", [](const SkStrokeRec& rec, const SkPath& src) {
    SkPathBuilder outline;
    return rec.applyToPath(&outline, src) ? std::optional(outline.detach()) : std::nullopt;
  });
});

}  // namespace
}  // namespace sd
