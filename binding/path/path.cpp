// Questions about a path, and new paths worked out from it.
#include "path/path.h"

#include "include/core/SkPathUtils.h"
#include "include/core/SkRRect.h"
#include "include/pathops/SkPathOps.h"
#include "include/utils/SkParsePath.h"
#include "paint/paint.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkPathOp>{"PathOp", kReverseDifference_SkPathOp};

namespace {

std::optional<SkPath> ifFinite(std::optional<SkPath> path) {
  return path && path->isFinite() ? path : std::nullopt;
}

// A path that overflowed has lost its points, and the operations would take it for an empty one.
template <class Operation, class... Paths>
std::optional<SkPath> unlessOverflowed(Operation operation, const Paths&... paths) {
  return (paths.isFinite() && ...) ? ifFinite(operation()) : std::nullopt;
}

// Nothing for a hairline, which has no area.
std::optional<SkPath> outlineOf(const SkPath& path, const SkPaint& paint, const SkRect* cull,
                                const SkMatrix& ctm) {
  SkPathBuilder outline;
  const bool isFill = skpathutils::FillPathWithPaint(path, paint, &outline, cull, ctm);
  return isFill ? ifFinite(outline.detach()) : std::nullopt;
}

const Group path("path", [](Functions& f) {
  f.def("equals(this, other)", [](const SkPath& a, const SkPath& b) { return a == b; });
  f.def("getFillType(this)", [](const Path& path) { return path.fillType(); });
  f.def("countPoints(this)", [](const Path& path) { return path.points().size(); });
  f.def("countVerbs(this)", [](const Path& path) { return path.verbs().size(); });
  f.def("getPoint(this, index)", [](const Path& path, int index) {
    requireIndex("index", index, path.points().size());
    return path.points()[index];
  });
  f.def("isLastContourClosed(this)", [](const Path& path) {
    return !path.verbs().empty() && path.verbs().back() == SkPathVerb::kClose;
  });
  f.def("points(this)", [](const SkPath& path) {
    return TypedList<SkPoint>(path.points().begin(), path.points().end());
  });
  f.def("verbs(this)", [](const SkPath& path) {
    TypedList<uint8_t> verbs(path.verbs().size());
    path.getVerbs(verbs);
    return verbs;
  });
  f.def("conicWeights(this)", [](const SkPath& path) {
    return TypedList<float>(path.conicWeights().begin(), path.conicWeights().end());
  });

  f.def("isFinite(this)", [](const SkPath& path) { return path.isFinite(); });
  f.def("isConvex(this)", [](const SkPath& path) { return path.isConvex(); });
  f.def("getSegmentMasks(this)", [](const SkPath& path) { return path.getSegmentMasks(); });
  f.def("isRect(this)", [](const SkPath& path) {
    SkRect rect;
    return when(path.isRect(&rect), rect);
  });
  f.def("isOval(this)", [](const SkPath& path) {
    SkRect rect;
    return when(path.isOval(&rect), rect);
  });
  f.def("isRRect(this)", [](const SkPath& path) {
    SkRRect rrect;
    return when(path.isRRect(&rrect), rrect);
  });
  f.def("isLine(this)", [](const SkPath& path) { return path.isLine(nullptr); });
  f.def("getBounds(this)", [](const SkPath& path) { return path.getBounds(); });
  f.def("computeTightBounds(this)", [](const SkPath& path) { return path.computeTightBounds(); });
  f.def("contains(this, x, y)",
        [](const SkPath& path, float x, float y) { return path.contains(x, y); });
  f.def("conservativelyContainsRect(this, rect)",
        [](const SkPath& path, SkRect rect) { return path.conservativelyContainsRect(rect); });

  f.def("isInterpolatable(this, compare)",
        [](const SkPath& path, const SkPath& other) { return path.isInterpolatable(other); });
  f.def("interpolate(this, ending, weight)",
        [](const SkPath& path, const SkPath& ending, float weight) {
    SkPath result;
    return when(path.interpolate(ending, weight, &result), result);
  });
  f.def("op(one, two, op)", [](const SkPath& one, const SkPath& two, SkPathOp op) {
    return unlessOverflowed([&] { return Op(one, two, op); }, one, two);
  });
  f.def("simplify(path)",
        [](const SkPath& path) { return unlessOverflowed([&] { return Simplify(path); }, path); });
  f.def("fillPathWithPaint(src, paint, cullRect, ctm)",
        [](const SkPath& src, const SkPaint& paint, const SkRect* cull, const SkMatrix* ctm) {
    return outlineOf(src, paint, cull, ctm ? *ctm : SkMatrix::I());
  });
  f.def("makeStroked(this, width, cap, join, miterLimit, resScale)",
        [](const SkPath& path, NonNegative width, SkPaint::Cap cap, SkPaint::Join join,
           NonNegative miterLimit, NonNegative resScale) {
    SkPaint paint;
    paint.setStroke(true);
    paint.setStrokeWidth(width);
    paint.setStrokeCap(cap);
    paint.setStrokeJoin(join);
    paint.setStrokeMiter(miterLimit);
    return outlineOf(path, paint, nullptr, SkMatrix::Scale(resScale, resScale));
  });

  f.def("fromSVGString(text)", [](std::string text) {
    const bool hasNul = text.find('\0') != std::string::npos;
    return hasNul ? std::nullopt : ifFinite(SkParsePath::FromSVGString(text.c_str()));
  });
  f.def("toSVGString(this, relative)", [](const SkPath& path, bool relative) {
    using Encoding = SkParsePath::PathEncoding;
    return SkParsePath::ToSVGString(path, relative ? Encoding::Relative : Encoding::Absolute);
  });
  f.def("serialize(this)", [](const SkPath& path) { return Sure{path.serialize()}; });
  f.def("deserialize(data)", [](sk_sp<SkData> data) {
    return ifFinite(SkPath::ReadFromMemory(data->data(), data->size()));
  });
});

}  // namespace
}  // namespace sd
