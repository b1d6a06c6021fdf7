// SkPathMeasure's interface over a list of contours, which unlike it can be walked twice.
#include <cfloat>

#include "include/core/SkContourMeasure.h"
#include "path/path.h"
#include "support/args/ranges.h"

namespace sd {
namespace {

struct Measure {
  std::vector<sk_sp<SkContourMeasure>> contours;
  size_t index = 0;
  size_t points = 0;

  const SkContourMeasure* current() const {
    return index < contours.size() ? contours[index].get() : nullptr;
  }

  // A curve becomes a few dozen pieces, a line one.
  size_t cost() const { return points * 64; }
};

Measure measure(const SkPath* path, bool forceClosed, float resScale) {
  if (!path) return {};
  Measure result{.contours = {}, .points = path->points().size()};
  SkContourMeasureIter iter(*path, forceClosed, resScale);
  while (auto contour = iter.next()) result.contours.push_back(std::move(contour));
  return result;
}

// The infinities are clamped to the contour like any other distance.
float toDistance(double distance) {
  return static_cast<float>(std::clamp<double>(distance, -FLT_MAX, FLT_MAX));
}

}  // namespace

template <>
inline constexpr const char* kHandle<Measure> = "PathMeasure";

namespace {

const Group pathMeasure("pathMeasure", [](Functions& f) {
  f.def("make(path, forceClosed, resScale)", [](const SkPath* path, bool closed, Positive scale) {
    return measure(path, closed, scale);
  });
  f.def("setPath(this, path, forceClosed, resScale)",
        [](Measure& self, const SkPath* path, bool closed, Positive scale) {
    self = measure(path, closed, scale);
  });
  f.def("copyContour(this, index, dst)", [](const Measure& self, size_t index, Measure& dst) {
    if (index >= self.contours.size()) return false;
    dst = Measure{.contours = {self.contours[index]}};
    return true;
  });
  f.def("nextContour(this)", [](Measure& self) {
    self.index += self.current() != nullptr;
    return self.current() != nullptr;
  });

  f.def("getLength(this)",
        [](const Measure& self) { return self.current() ? self.current()->length() : 0; });
  f.def("isClosed(this)",
        [](const Measure& self) { return self.current() && self.current()->isClosed(); });
  f.def("getPosTan(this, distance)", [](const Measure& self, double distance) {
    std::tuple<SkPoint, SkVector> result;
    auto& [position, tangent] = result;
    return when(
        self.current() && self.current()->getPosTan(toDistance(distance), &position, &tangent),
        result);
  });
  f.def("getMatrix(this, distance, flags)",
        [](const Measure& self, double distance, Int<0, 3> bits) {
    const auto flags = static_cast<SkContourMeasure::MatrixFlags>(bits.value);
    SkMatrix matrix;
    return when(self.current() && self.current()->getMatrix(toDistance(distance), &matrix, flags),
                matrix);
  });
  f.def("getSegment(this, startD, stopD, dst, startWithMoveTo)",
        [](const Measure& self, double start, double stop, SkPathBuilder& dst, bool move) {
    return self.current() &&
           self.current()->getSegment(toDistance(start), toDistance(stop), &dst, move);
  });
});

}  // namespace
}  // namespace sd
