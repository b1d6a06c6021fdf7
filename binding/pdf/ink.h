// A paint's colour, gradient or pattern, as the operators that select it.
#pragma once

#include "include/core/SkPaint.h"
#include "pdf/resources.h"

namespace sd::pdf {

struct InkUse {
  // From the coordinates of the paint's shader.
  SkMatrix toPage;
  // The part of the page that may be painted.
  SkRect area;
  const Cancel& cancel;
};

struct Ink {
  std::string operators;
  // Whether they change no more than the colour, which every draw sets afresh.
  bool isOnlyColor = false;
};

// For stroking or filling, as the paint's style says. Nothing for a shader that PDF has no match
// for.
std::optional<Ink> inkOf(Resources& resources, const SkPaint& paint, const InkUse& use);

// The pattern that a shader becomes, and the clip or mask that has to go with it.
struct Pattern {
  Ref object;
  std::string preparation;
  float opacity = 1;
};

std::optional<Pattern> gradientOf(Resources& resources, const SkShader& shader, const InkUse& use);
std::optional<Pattern> tilingOf(Resources& resources, const SkShader& shader, const InkUse& use);

}  // namespace sd::pdf
