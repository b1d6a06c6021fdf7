// Gradients, shaded a row at a time.
#include "kernels/ramp.h"
#include "raster/fill.h"
#include "raster/routes.h"
#include "skia_private/inspect.h"

namespace sd::raster {
namespace {

using kernels::Walk;

class GradientRows final : public kernels::Rows {
 public:
  // `toUnit` maps the device onto the ramp. A radial gradient has the position at its centre.
  GradientRows(kernels::Ramp ramp, const SkMatrix& toUnit, std::optional<float> atCentre)
      : ramp_(std::move(ramp)), toUnit_(toUnit), atCentre_(atCentre) {}

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const SkPoint start = toUnit_.mapPoint({x + 0.5f, y + 0.5f});
    const Walk walk{start.x(), start.y(), toUnit_.getScaleX(), toUnit_.getSkewY()};
    atCentre_ ? ramp_.shadeRadial(spare, count, walk, *atCentre_)
              : ramp_.shadeLinear(spare, count, walk);
    return kernels::asBytes(spare);
  }

 private:
  const kernels::Ramp ramp_;
  const SkMatrix toUnit_;
  const std::optional<float> atCentre_;
};

std::optional<kernels::Ramp> rampOf(const vector::Gradient& gradient) {
  std::vector<kernels::Ramp::Color> colors;
  for (const SkColor4f& color : gradient.colors) {
    if (!color.fitsInBytes()) return std::nullopt;
    colors.push_back(color.array());
  }
  return kernels::Ramp(colors, gradient.offsets);
}

bool isWithinReach(const SkMatrix& toUnit, const SkIRect& area) {
  constexpr float kFar = Walk::kFarthest;
  return SkRect{-kFar, -kFar, kFar, kFar}.contains(
      toUnit.mapRect(SkRect::Make(area).makeOutset(8, 8)));
}

}  // namespace

bool fillWithGradient(Target& target, const Figure& figure, const SkPaint& paint) {
  // Inspecting a shader serializes it, which for an image would be slow.
  if (!paint.getShader() || paint.getShader()->isAImage()) return false;
  const auto fill = Fill::prepare(target, figure, paint, nullptr);
  if (!fill || fill->area().width64() * fill->area().height64() < Fill::kFewestPixels) return false;
  const auto gradient = vector::inspectGradient(*paint.getShader());
  if (!gradient || gradient->tileMode != SkTileMode::kClamp) return false;

  const SkPoint start = gradient->start;
  const float growth = gradient->endRadius - gradient->startRadius;
  const bool isLinear = gradient->isLinear;
  if (!isLinear && !(gradient->end == start && growth > 0)) return false;
  const SkVector unit = isLinear ? gradient->end - start : SkVector{growth, 0};
  const SkMatrix place =
      SkMatrix::MakeAll(unit.x(), -unit.y(), start.x(), unit.y(), unit.x(), start.y(), 0, 0, 1);
  const auto toUnit = (target.canvas().getTotalMatrix() * (gradient->matrix * place)).invert();
  auto ramp = rampOf(*gradient);
  if (!ramp || !toUnit || !isWithinReach(*toUnit, fill->area())) return false;

  GradientRows rows(std::move(*ramp), *toUnit,
                    isLinear ? std::nullopt : std::optional(-gradient->startRadius / growth));
  fill->run(rows, kernels::SourceAlpha::Straight, kRGBA_8888_SkColorType);
  ++routeCounts.gradients;
  return true;
}

}  // namespace sd::raster
