// A canvas's fills and shapes.
#include "canvas/target.h"
#include "path/path.h"
#include "path/region.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkCanvas::PointMode>{"Canvas.PointMode",
                                                      SkCanvas::kPolygon_PointMode};

namespace {

const Group canvasShapes("canvasShapes", [](Functions& f) {
  f.def("drawColor(this, color, mode)",
        [](SkCanvas& canvas, SkColor4f color, SkBlendMode mode) { canvas.drawColor(color, mode); });
  f.def("drawPaint(this, paint)",
        [](SkCanvas& canvas, const SkPaint& paint) { canvas.drawPaint(paint); });
  f.def("drawPoints(this, mode, points, paint)",
        [](SkCanvas& canvas, SkCanvas::PointMode mode, std::vector<SkPoint> points,
           const SkPaint& paint) { canvas.drawPoints(mode, points, paint); });
  f.def("drawPoint(this, x, y, paint)",
        [](SkCanvas& canvas, float x, float y, const SkPaint& paint) {
    canvas.drawPoint(x, y, paint);
  });
  f.def("drawLine(this, x0, y0, x1, y1, paint)",
        [](SkCanvas& canvas, float x0, float y0, float x1, float y1, const SkPaint& paint) {
    canvas.drawLine(x0, y0, x1, y1, paint);
  });
  f.def("drawRect(this, rect, paint)",
        [](SkCanvas& canvas, SkRect rect, const SkPaint& paint) { canvas.drawRect(rect, paint); });
  f.def("drawOval(this, oval, paint)",
        [](SkCanvas& canvas, SkRect oval, const SkPaint& paint) { canvas.drawOval(oval, paint); });
  f.def("drawCircle(this, cx, cy, radius, paint)",
        [](SkCanvas& canvas, float x, float y, float radius, const SkPaint& paint) {
    canvas.drawCircle(x, y, radius, paint);
  });
  f.def("drawArc(this, oval, startAngle, sweepAngle, useCenter, paint)",
        [](SkCanvas& canvas, SkRect oval, float start, float sweep, bool useCenter,
           const SkPaint& paint) {
    // Skia would walk round a long sweep turn by turn; past two turns the picture is the same.
    constexpr float kTurn = 360;
    if (std::abs(sweep) > 2 * kTurn) sweep = std::fmod(sweep, kTurn) + std::copysign(kTurn, sweep);
    canvas.drawArc(oval, std::fmod(start, kTurn), sweep, useCenter, paint);
  });
  f.def("drawRoundRect(this, rect, rx, ry, paint)",
        [](SkCanvas& canvas, SkRect rect, float rx, float ry, const SkPaint& paint) {
    canvas.drawRoundRect(rect, rx, ry, paint);
  });
  f.def("drawRRect(this, rrect, paint)", [](SkCanvas& canvas, SkRRect rrect, const SkPaint& paint) {
    canvas.drawRRect(rrect, paint);
  });
  f.def("drawDRRect(this, outer, inner, paint)",
        [](SkCanvas& canvas, SkRRect outer, SkRRect inner, const SkPaint& paint) {
    canvas.drawDRRect(outer, inner, paint);
  });
  f.def("drawPath(this, path, paint)", [](SkCanvas& canvas, const SkPath& path,
                                          const SkPaint& paint) { canvas.drawPath(path, paint); });
  f.def("drawRegion(this, region, paint)",
        [](SkCanvas& canvas, const SkRegion& region, const SkPaint& paint) {
    canvas.drawRegion(region, paint);
  });
});

}  // namespace
}  // namespace sd
