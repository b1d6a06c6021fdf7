// A path's segments wherever they are kept, and the straight lines that stand for them.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "include/core/SkMatrix.h"
#include "include/core/SkPathTypes.h"
#include "include/core/SkSpan.h"

namespace sd::raster {

// How many points each verb adds.
inline constexpr size_t kPointsOfVerb[] = {1, 1, 2, 2, 3, 0};

struct Outline {
  SkSpan<const SkPoint> points;
  SkSpan<const SkPathVerb> verbs;
  SkSpan<const float> weights;
};

// Of an SkPath or an SkPathBuilder.
Outline outlineOf(const auto& path) { return {path.points(), path.verbs(), path.conicWeights()}; }

// Calls `line(from, to)` along a curve of three points and a weight, or of four points.
inline void flattenCurve(SkSpan<const SkPoint> p, float weight, float tolerance, auto& line) {
  constexpr float kMostLines = 1024;
  auto bend = [&](int i) {
    const SkVector v = p[i] - p[i + 1] + (p[i + 2] - p[i + 1]);
    return v.dot(v);
  };
  const bool isCubic = p.size() == 4;
  const float stray =
      isCubic ? 0.75f * std::sqrt(std::max(bend(0), bend(1))) : 0.25f * std::sqrt(bend(0));
  const int count = 1 + static_cast<int>(std::min(kMostLines, std::sqrt(stray / tolerance)));
  const float step = 1.f / count;
  SkPoint last = p[0];
  for (int i = 1; i < count; ++i) {
    const float t = i * step, s = 1 - t, middle = 2 * s * t * weight;
    const SkPoint next = isCubic ? p[0] * (s * s * s) + p[1] * (3 * s * s * t) +
                                       p[2] * (3 * s * t * t) + p[3] * (t * t * t)
                                 : (p[0] * (s * s) + p[1] * middle + p[2] * (t * t)) *
                                       (1 / (s * s + middle + t * t));
    line(std::exchange(last, next), next);
  }
  line(last, p.back());
}

// Calls `line(from, to)` for each line, after an affine `matrix`. They stray from a curve by no
// more than `tolerance`. With `closes`, an open contour gets a line back to its start.
void flatten(const Outline& outline, const SkMatrix& matrix, float tolerance, bool closes,
             auto line) {
  const SkPoint* source = outline.points.data();
  const float* weights = outline.weights.data();
  auto next = [&] { return matrix.mapPointAffine(*source++); };
  SkPoint start{}, last{};
  for (const SkPathVerb verb : outline.verbs) {
    if (verb == SkPathVerb::kLine) {
      const SkPoint from = std::exchange(last, next());
      line(from, last);
    } else if (verb == SkPathVerb::kMove || verb == SkPathVerb::kClose) {
      if ((closes || verb == SkPathVerb::kClose) && last != start) line(last, start);
      if (verb == SkPathVerb::kMove) start = next();
      last = start;
    } else {
      const size_t count = verb == SkPathVerb::kCubic ? 4 : 3;
      const SkPoint p[] = {last, next(), next(), count == 4 ? next() : SkPoint{}};
      flattenCurve({p, count}, verb == SkPathVerb::kConic ? *weights++ : 1, tolerance, line);
      last = p[count - 1];
    }
  }
  if (closes && last != start) line(last, start);
}

}  // namespace sd::raster
