#include "pdf/ink.h"

#include "include/core/SkShader.h"

namespace sd::pdf {

std::optional<Ink> inkOf(Resources& resources, const SkPaint& paint, const InkUse& use) {
  const bool isStroke = paint.getStyle() != SkPaint::kFill_Style;
  const SkColor4f color = paint.getColor4f();
  Words out;
  const SkShader* shader = paint.getShader();
  if (!shader) {
    if (color.fA < 1) out << resources.setOpacity(color.fA);
    for (const float channel : {color.fR, color.fG, color.fB}) out << std::clamp(channel, 0.f, 1.f);
    return Ink{out.append(isStroke ? "RG" : "rg").take(), color.fA >= 1};
  }
  auto pattern = tilingOf(resources, *shader, use);
  if (!pattern) pattern = gradientOf(resources, *shader, use);
  if (!pattern) return {};
  out << pattern->preparation << resources.setOpacity(color.fA * pattern->opacity);
  out << (isStroke ? "/Pattern CS" : "/Pattern cs") << nameOf(Resource::Pattern, pattern->object);
  return Ink{out.append(isStroke ? "SCN" : "scn").take()};
}

}  // namespace sd::pdf
