// Gradients as shadings. These have no alpha, so a second one in greys is the mask.
#include <algorithm>
#include <cmath>

#include "pdf/ink.h"
#include "skia_private/inspect.h"

namespace sd::pdf {
namespace {

using vector::Gradient;

// A shading cannot repeat, so each round is written out. Readers sample it at some hundreds of
// places, which would lose more rounds than these.
constexpr int kMaxRounds = 64;

// Where the gradient's parameter, which is from 0 to 1 in its own round, starts and ends.
struct Rounds {
  int first = 0, end = 1;
};

std::optional<Rounds> roundsOver(const Gradient& gradient, const SkRect& area) {
  if (gradient.tileMode == SkTileMode::kClamp || gradient.tileMode == SkTileMode::kDecal)
    return Rounds();
  if (!gradient.coversPlane()) return {};
  const SkVector along = gradient.end - gradient.start;
  const float growth = gradient.endRadius - gradient.startRadius;
  float least = gradient.isLinear ? 0 : -gradient.startRadius / growth, most = 1;
  for (const SkPoint corner : area.toQuad()) {
    const SkVector offset = corner - gradient.start;
    // For circles this errs on the high side.
    const float t = gradient.isLinear ? offset.dot(along) / along.dot(along)
                                      : offset.length() / (growth - along.length());
    least = std::min(least, gradient.isLinear ? t : 0);
    most = std::max(most, t);
  }
  if (!(most - least <= kMaxRounds)) return {};
  return Rounds{int(std::floor(least)), int(std::ceil(most))};
}

// A function from 0 to 1 through the stops.
std::string rampOf(const Gradient& gradient, bool ofAlpha) {
  Words pieces, bounds, encode;
  const auto addColor = [&](const char* key, const SkColor4f& color) {
    pieces << key << "[";
    for (int i = 0; i < 3; ++i) pieces << std::clamp(color[ofAlpha ? 3 : i], 0.f, 1.f);
    pieces << "]";
  };
  // Beyond its ends a shading goes on in the colour that it has there, so stops at the very end
  // keep a sliver. The others that have no length are left out.
  constexpr float kSliver = 1e-5f;
  const size_t count = gradient.colors.size();
  // PDF.js looks no further than 839/840 of the way.
  const float last = count > 1 && gradient.offsets[count - 2] >= 1 ? 0.9985f : 1 - kSliver;
  float from = 0;
  for (size_t i = 0; i <= count; ++i) {
    const float to = i < count ? std::clamp(gradient.offsets[i], kSliver, last) : 1;
    if (!(to > from)) continue;
    pieces << "<</FunctionType 2/Domain[0 1]/N 1";
    addColor("/C0", gradient.colors[i ? i - 1 : 0]);
    addColor("/C1", gradient.colors[std::min(i, count - 1)]);
    pieces << ">>";
    encode << "0 1";
    if (i < count) bounds.exactly(from = to);
  }
  return "<</FunctionType 3/Domain[0 1]/Functions[" + pieces.take() + "]/Bounds[" + bounds.take() +
         "]/Encode[" + encode.take() + "]>>";
}

Ref addShading(File& file, const Gradient& gradient, Rounds rounds, const SkMatrix& toPage,
               bool ofAlpha) {
  const float growth = gradient.endRadius - gradient.startRadius;
  // A circle cannot be smaller than a point.
  const float first =
      gradient.isLinear || rounds.first == 0 ? rounds.first : -gradient.startRadius / growth;
  const std::string domain =
      (Words() << "/Domain[").exactly(first).append(std::to_string(rounds.end) + "]").take();
  Ref function = file.add(rampOf(gradient, ofAlpha));
  if (rounds.end - rounds.first > 1) {
    Words functions, bounds, encode;
    for (int round = rounds.first; round < rounds.end; ++round) {
      const bool isMirrored = gradient.tileMode == SkTileMode::kMirror && round % 2 != 0;
      const float start = std::max(0.f, first - round);
      functions << reference(function);
      if (round > rounds.first) bounds << round;
      encode.exactly(isMirrored ? 1 - start : start) << (isMirrored ? 0 : 1);
    }
    function = file.add("<</FunctionType 3" + domain + "/Functions[" + functions.take() +
                        "]/Bounds[" + bounds.take() + "]/Encode[" + encode.take() + "]>>");
  }
  Words out;
  out << "<</PatternType 2/Matrix[" << toPage << "]/Shading<</ColorSpace/DeviceRGB/ShadingType";
  out << (gradient.isLinear ? 2 : 3) << "/Coords[";
  for (const float t : {first, float(rounds.end)}) {
    const SkPoint at = gradient.start + (gradient.end - gradient.start) * t;
    out.exactly(at.fX).exactly(at.fY);
    if (!gradient.isLinear) out.exactly(std::max(0.f, gradient.startRadius + growth * t));
  }
  out << "]" << domain << "/Function" << reference(function);
  if (gradient.tileMode != SkTileMode::kDecal) out << "/Extend[true true]";
  return file.add((out << ">> >>").take());
}

}  // namespace

std::optional<Pattern> gradientOf(Resources& resources, const SkShader& shader, const InkUse& use) {
  const auto gradient = vector::inspectGradient(shader);
  if (!gradient || gradient->colors.empty()) return {};
  const SkMatrix toPage = use.toPage * gradient->matrix;
  const auto fromPage = toPage.invert();
  const auto rounds = fromPage ? roundsOver(*gradient, fromPage->mapRect(use.area)) : std::nullopt;
  if (!rounds) return {};

  Pattern pattern{addShading(resources.file, *gradient, *rounds, toPage, false), ""};
  const float alpha = gradient->colors[0].fA;
  if (std::ranges::all_of(gradient->colors,
                          [&](const SkColor4f& each) { return each.fA == alpha; })) {
    pattern.opacity = alpha;
    return pattern;
  }
  const Ref greys = addShading(resources.file, *gradient, *rounds, toPage, true);
  Words mask;
  mask << "/Pattern cs" << nameOf(Resource::Pattern, greys) << "scn" << SkPath::Rect(use.area)
       << "f";
  pattern.preparation = resources.setMask("Luminosity", mask.take(), use.area);
  return pattern;
}

}  // namespace sd::pdf
