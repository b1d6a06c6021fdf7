// geometry_reference NAME: Skia's own point and matrix arithmetic, for native.test.js to compare
// src/geometry with. Each line of input has the numbers of one call, and gives a line of results.

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "include/core/SkM44.h"
#include "include/core/SkMatrix.h"

namespace {

char* cursor;

float number() { return static_cast<float>(std::strtod(cursor, &cursor)); }
SkPoint point() { return {number(), number()}; }
SkRect rect() { return {number(), number(), number(), number()}; }

SkMatrix matrix() {
  float values[9];
  for (float& value : values) value = number();
  return SkMatrix().set9(values);
}

SkM44 matrix44() {
  float values[16];
  for (float& value : values) value = number();
  return SkM44::RowMajor(values);
}

void put(double value) { std::printf(" %.17g", value); }
void put(SkPoint p) { put(p.fX), put(p.fY); }
void put(SkRect r) { put(r.fLeft), put(r.fTop), put(r.fRight), put(r.fBottom); }

void put(const SkMatrix& m) {
  for (int i = 0; i < 9; ++i) put(m[i]);
}

void put(const SkM44& m) {
  for (int i = 0; i < 16; ++i) put(m.rc(i / 4, i % 4));
}

void put(const std::optional<SkMatrix>& m) {
  if (m) put(*m);
}

void putAll(const auto&... values) { (put(values), ...); }

void answer(std::string_view name) {
  if (name == "length") {
    put(point().length());
  } else if (name == "products") {
    const SkPoint a = point(), b = point();
    putAll(a.dot(b), a.cross(b), SkPoint::Distance(a, b));
  } else if (name == "normalize") {
    SkPoint p = point();
    putAll(SkPoint::Normalize(&p), p);
  } else if (name == "setLength") {
    SkPoint p = point();
    putAll(p.setLength(number()), p);
  } else if (name == "concat") {
    const SkMatrix a = matrix();
    put(a * matrix());
  } else if (name == "concat44") {
    const SkM44 a = matrix44();
    put(a * matrix44());
  } else if (name == "invert") {
    put(matrix().invert());
  } else if (name == "classify") {
    const SkMatrix m = matrix();
    putAll(int{m.getType()}, m.rectStaysRect(), m.isSimilarity(), m.preservesRightAngles());
  } else if (name == "steps") {
    using M = SkMatrix;
    const M m = matrix();
    const float x = number(), y = number(), px = number(), py = number();
    putAll(M(m).preTranslate(x, y), M(m).postTranslate(x, y), M(m).preScale(x, y),
           M(m).postScale(x, y), M(m).preScale(x, y, px, py), M(m).postScale(x, y, px, py),
           M(m).preSkew(x, y, px, py), M(m).setSinCos(x, y, px, py));
  } else if (name == "rotate") {
    put(SkMatrix::RotateDeg(number()));
  } else if (name == "map") {
    const SkMatrix m = matrix();
    const SkPoint p = point();
    putAll(m.mapPoint(p), m.mapVector(p), m.mapRadius(p.fX));
  } else if (name == "mapRect") {
    const SkMatrix m = matrix();
    put(m.mapRect(rect()));
  } else if (name == "rectToRect") {
    const SkRect src = rect(), dst = rect();
    put(SkMatrix::Rect2Rect(src, dst, static_cast<SkMatrix::ScaleToFit>(number())));
  } else {
    std::exit(2);
  }
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2) return 2;
  for (char line[2048]; (cursor = std::fgets(line, sizeof line, stdin));) {
    answer(arguments[1]);
    std::puts("");
  }
}
