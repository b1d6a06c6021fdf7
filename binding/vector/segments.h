#pragma once

#include <initializer_list>

#include "include/core/SkPath.h"

namespace sd::vector {

// Calls `add(verb, points)` with the points after the pen's, and never with a conic. Skia's own
// conversion writes each as 32 curves. One cubic follows a quarter of a circle to within 0.03% of
// its radius.
template <class Add>
void forEachSegment(const SkPath& path, Add add) {
  for (SkPathIter segments = path.iter(); const auto segment = segments.next();) {
    const auto& p = segment->fPoints;
    switch (const SkPathVerb verb = segment->fVerb) {
      case SkPathVerb::kMove:
        add(verb, {p[0]});
        break;
      case SkPathVerb::kLine:
        add(verb, {p[1]});
        break;
      case SkPathVerb::kQuad:
        add(verb, {p[1], p[2]});
        break;
      case SkPathVerb::kCubic:
        add(verb, {p[1], p[2], p[3]});
        break;
      case SkPathVerb::kClose:
        add(verb, {});
        break;
      case SkPathVerb::kConic: {
        const float weight = segment->fConicWeight;
        if (weight > 0.7f && weight <= 1) {
          const float pull = 4 * weight / (3 * (1 + weight));
          add(SkPathVerb::kCubic, {p[0] + (p[1] - p[0]) * pull, p[2] + (p[1] - p[2]) * pull, p[2]});
          break;
        }
        SkPoint quads[1 + 2 * 16];
        const int count = SkPath::ConvertConicToQuads(p[0], p[1], p[2], weight, quads, 4);
        for (int i = 0; i < count; ++i)
          add(SkPathVerb::kQuad, {quads[2 * i + 1], quads[2 * i + 2]});
      }
    }
  }
}

// The same, for a format whose only curve is the cubic.
template <class Add>
void forEachCubicSegment(const SkPath& path, Add add) {
  SkPoint pen{};
  forEachSegment(path, [&](SkPathVerb verb, std::initializer_list<SkPoint> points) {
    const SkPoint* p = points.begin();
    if (verb == SkPathVerb::kQuad) {
      add(SkPathVerb::kCubic,
          {pen + (p[0] - pen) * (2.f / 3), p[1] + (p[0] - p[1]) * (2.f / 3), p[1]});
    } else {
      add(verb, points);
    }
    if (points.size() > 0) pen = points.end()[-1];
  });
}

}  // namespace sd::vector
