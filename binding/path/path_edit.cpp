// Changes to a path. Those that take only numbers arrive in batches from src/path/path-queue.ts.
#include <cstring>

#include "include/core/SkRRect.h"
#include "path/path.h"
#include "raster/outline.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkPathDirection>{"Path.Direction", SkPathDirection::kCCW};
template <>
inline constexpr EnumRange kEnum<SkPath::AddPathMode>{"Path.AddPathMode",
                                                      SkPath::kExtend_AddPathMode};

namespace {

// Mirrors Command in src/path/path-queue.ts.
enum class Command {
  Move,
  Line,
  Quad,
  Conic,
  Cubic,
  Close,
  RelativeMove,
  RelativeLine,
  RelativeQuad,
  RelativeConic,
  RelativeCubic,
  OvalArc,
  TangentArc,
  SvgArc,
  RelativeSvgArc,
  AddArc,
  AddRect,
  AddOval,
  AddCircle,
};

// Reads a batch. Braces fix the order of reads, as function arguments would not.
class Batch {
 public:
  explicit Batch(std::span<const uint8_t> bytes) : rest_(bytes) {}
  bool done() const { return rest_.empty(); }

  float number() {
    float value = NAN;
    if (rest_.size() >= sizeof value) std::memcpy(&value, rest_.data(), sizeof value);
    if (!std::isfinite(value)) throw Error(Code::Internal, "A batch of path edits is malformed");
    rest_ = rest_.subspan(sizeof value);
    return value;
  }
  bool flag() { return number() != 0; }
  unsigned index() { return static_cast<unsigned>(std::clamp(number(), 0.f, 255.f)); }
  SkPathDirection direction() { return flag() ? SkPathDirection::kCCW : SkPathDirection::kCW; }
  SkPathBuilder::ArcSize size() { return static_cast<SkPathBuilder::ArcSize>(flag()); }
  SkPoint point() { return {number(), number()}; }
  SkRect rect() { return {number(), number(), number(), number()}; }

 private:
  std::span<const uint8_t> rest_;
};

void applyNext(SkPathBuilder& path, Batch& in) {
  switch (const auto command = static_cast<Command>(in.index())) {
    case Command::Move:
      path.moveTo(in.point());
      return;
    case Command::Line:
      path.lineTo(in.point());
      return;
    case Command::Close:
      path.close();
      return;
    case Command::RelativeMove:
      path.rMoveTo(in.point());
      return;
    case Command::RelativeLine:
      path.rLineTo(in.point());
      return;
    case Command::Quad:
    case Command::RelativeQuad: {
      const SkPoint p[] = {in.point(), in.point()};
      command == Command::Quad ? path.quadTo(p) : path.rQuadTo(p[0], p[1]);
      return;
    }
    case Command::Conic:
    case Command::RelativeConic: {
      const SkPoint p[] = {in.point(), in.point()};
      const float weight = in.number();
      command == Command::Conic ? path.conicTo(p, weight) : path.rConicTo(p[0], p[1], weight);
      return;
    }
    case Command::Cubic:
    case Command::RelativeCubic: {
      const SkPoint p[] = {in.point(), in.point(), in.point()};
      command == Command::Cubic ? path.cubicTo(p) : path.rCubicTo(p[0], p[1], p[2]);
      return;
    }
    case Command::OvalArc:
    case Command::AddArc: {
      const auto [oval, start, sweep] = std::tuple{in.rect(), in.number(), in.number()};
      command == Command::AddArc ? path.addArc(oval, start, sweep)
                                 : path.arcTo(oval, start, sweep, in.flag());
      return;
    }
    case Command::TangentArc: {
      const SkPoint p[] = {in.point(), in.point()};
      path.arcTo(p[0], p[1], in.number());
      return;
    }
    case Command::SvgArc:
    case Command::RelativeSvgArc: {
      const auto [radii, angle, size, sweep, end] =
          std::tuple{in.point(), in.number(), in.size(), in.direction(), in.point()};
      command == Command::SvgArc ? path.arcTo(radii, angle, size, sweep, end)
                                 : path.rArcTo(radii, angle, size, sweep, end);
      return;
    }
    case Command::AddRect:
    case Command::AddOval: {
      const auto [rect, direction, start] = std::tuple{in.rect(), in.direction(), in.index()};
      command == Command::AddRect ? path.addRect(rect, direction, start)
                                  : path.addOval(rect, direction, start);
      return;
    }
    case Command::AddCircle: {
      const auto [center, radius] = std::tuple{in.point(), in.number()};
      path.addCircle(center, radius, in.direction());
      return;
    }
  }
  throw Error(Code::Internal, "A batch of path edits has an unknown command");
}

void requireCount(const char* name, size_t count, size_t needed) {
  if (count >= needed) return;
  throw RangeError{std::string("the number of ") + name, "enough for the verbs", double(count)};
}

// Unlike SkPath::Raw, this follows the rules of the single calls: a leading move is optional.
SkPath fromLists(SkSpan<const SkPoint> points, SkSpan<const uint8_t> verbs,
                 SkSpan<const float> weights) {
  using raster::kPointsOfVerb;
  // A polyline, as the longest paths are, needs none of those rules.
  if (verbs.size() > 1 && verbs.size() == points.size() && weights.empty() &&
      verbs[0] == uint8_t(SkPathVerb::kMove) &&
      std::count(verbs.begin(), verbs.end(), uint8_t(SkPathVerb::kLine)) + 1 == std::ssize(verbs)) {
    return SkPath::Polygon(points, false);
  }
  SkPathBuilder path;
  path.incReserve(points.size(), verbs.size(), weights.size());
  size_t point = 0;
  size_t weight = 0;
  for (const uint8_t verb : verbs) {
    if (verb >= std::size(kPointsOfVerb))
      throw RangeError{"each of verbs", "from Move to Close", double(verb)};
    const SkPoint* p = points.data() + point;
    requireCount("points", points.size(), point += kPointsOfVerb[verb]);
    switch (static_cast<SkPathVerb>(verb)) {
      case SkPathVerb::kMove:
        path.moveTo(*p);
        break;
      case SkPathVerb::kLine:
        path.lineTo(*p);
        break;
      case SkPathVerb::kQuad:
        path.quadTo(p);
        break;
      case SkPathVerb::kConic:
        requireCount("conicWeights", weights.size(), weight + 1);
        path.conicTo(p, weights[weight++]);
        break;
      case SkPathVerb::kCubic:
        path.cubicTo(p);
        break;
      case SkPathVerb::kClose:
        path.close();
        break;
    }
  }
  requireLength("points", points.size(), point);
  requireLength("conicWeights", weights.size(), weight);
  return path.detach();
}

const Group pathEdit("pathEdit", [](Functions& f) {
  f.def("make(src)", [](const SkPath* src) { return src ? Path(*src) : Path(); });
  f.def("fromLists(points, verbs, conicWeights)",
        [](std::vector<SkPoint> points, std::vector<uint8_t> verbs, std::vector<float> weights) {
    Path().edit(points.size());
    return fromLists(points, verbs, weights);
  });
  f.def("set(this, src)", [](Path& path, SkPath src) { path = Path(src); });
  f.def("swap(this, other)", [](Path& a, Path& b) { std::swap(a, b); });
  f.def("reset(this)", [](Path& path) { path = Path(); });
  f.def("rewind(this)", [](SkPathBuilder& path) {
    const SkPathFillType type = path.fillType();
    path.reset().setFillType(type);
  });
  f.def("setFillType(this, fillType)",
        [](Path& path, SkPathFillType type) { path.setFillType(type); });
  f.def("incReserve(this, extraPtCount)", [](Path& path, Int<0> count) {
    const int hint = std::min<int>(count, 1 << 20);
    path.edit().incReserve(hint);
  });

  f.def("apply(this, batch, count)", [](Path& path, Bytes bytes, Int<0> count) {
    const size_t size = sizeof(float) * count;
    bytes.require(size);
    SkPathBuilder& builder = path.edit(count);
    for (Batch batch(bytes.span().first(size)); !batch.done();) applyNext(builder, batch);
  });
  f.def(
      "addRRect(this, rrect, dir, startIndex)",
      [](SkPathBuilder& path, SkRRect rrect, SkPathDirection dir, std::optional<Int<0, 7>> start) {
    start ? path.addRRect(rrect, dir, *start) : path.addRRect(rrect, dir);
  });
  f.def("addPolygon(this, points, close)", [](Path& path, std::vector<SkPoint> points, bool close) {
    path.edit(points.size()).addPolygon(points, close);
  });
  f.def("polylineTo(this, points)", [](Path& path, std::vector<SkPoint> points) {
    path.edit(points.size()).polylineTo(points);
  });
  f.def("addPath(this, src, matrix, mode)",
        [](Path& path, SkPath src, const SkMatrix* matrix, SkPath::AddPathMode mode) {
    // Under perspective, only makeTransform clips and keeps curves accurate.
    if (matrix && matrix->hasPerspective())
      src = src.makeTransform(*std::exchange(matrix, nullptr));
    path.edit(src.points().size()).addPath(src, matrix ? *matrix : SkMatrix::I(), mode);
  });
  f.def("setLastPt(this, point)",
        [](SkPathBuilder& path, SkPoint point) { path.setLastPt(point); });
  f.def("setPoint(this, index, point)", [](SkPathBuilder& path, int index, SkPoint point) {
    requireIndex("index", index, path.points().size());
    path.setPoint(index, point);
  });
  f.def("transform(this, matrix, dst)",
        [](SkPath path, SkMatrix matrix, Path& dst) { dst = Path(path.makeTransform(matrix)); });
});

}  // namespace
}  // namespace sd
