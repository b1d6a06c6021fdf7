// Skia's own point and matrix arithmetic. Only the tests call it, to compare src/geometry with it.
#include "support/binding.h"

namespace sd {
namespace {

const Group geometryReference("geometryReference", [](Functions& f) {
  f.def("length(point)", [](SkPoint point) { return point.length(); });
  f.def("products(a, b)", [](SkPoint a, SkPoint b) {
    return std::tuple{a.dot(b), a.cross(b), SkPoint::Distance(a, b)};
  });
  f.def("normalize(point)",
        [](SkPoint point) { return std::tuple{SkPoint::Normalize(&point), point}; });
  f.def("setLength(point, length)",
        [](SkPoint point, float length) { return std::tuple{point.setLength(length), point}; });

  f.def("concat(a, b)", [](SkMatrix a, SkMatrix b) { return a * b; });
  f.def("concat44(a, b)", [](SkM44 a, SkM44 b) { return a * b; });
  f.def("invert(matrix)", [](SkMatrix matrix) { return matrix.invert(); });
  f.def("classify(matrix)", [](SkMatrix m) {
    return std::tuple{int{m.getType()}, m.rectStaysRect(), m.isSimilarity(),
                      m.preservesRightAngles()};
  });
  f.def("steps(matrix, x, y, pivot)", [](SkMatrix m, float x, float y, SkPoint p) {
    using M = SkMatrix;
    return std::vector<M>{M(m).preTranslate(x, y),
                          M(m).postTranslate(x, y),
                          M(m).preScale(x, y),
                          M(m).postScale(x, y),
                          M(m).preScale(x, y, p.fX, p.fY),
                          M(m).postScale(x, y, p.fX, p.fY),
                          M(m).preSkew(x, y, p.fX, p.fY),
                          M(m).setSinCos(x, y, p.fX, p.fY)};
  });
  f.def("rotate(degrees)", [](float degrees) { return SkMatrix::RotateDeg(degrees); });
  f.def("map(matrix, point)", [](SkMatrix m, SkPoint p) {
    return std::tuple{m.mapPoint(p), m.mapVector(p), m.mapRadius(p.fX)};
  });
  f.def("mapRect(matrix, rect)", [](SkMatrix matrix, SkRect rect) { return matrix.mapRect(rect); });
  f.def("rectToRect(src, dst, fit)", [](SkRect src, SkRect dst, Int<0, 3> fit) {
    return SkMatrix::Rect2Rect(src, dst, static_cast<SkMatrix::ScaleToFit>(fit.value));
  });
});

}  // namespace
}  // namespace sd
