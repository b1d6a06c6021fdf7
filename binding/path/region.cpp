// Skia turns a region that it cannot represent into an empty one, and aborts if one outgrows the
// memory. Everything that makes a region goes through a check here first.
#include "path/region.h"

#include <map>

#include "path/path.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkRegion::Op>{"Region.Op", SkRegion::kLastOp};

namespace {

constexpr int64_t kMaxRects = 1 << 24;
constexpr int64_t kMaxPathSide = 1 << 17;

[[noreturn]] void refuseComplexity() {
  throw Error(Code::Limit,
              "The region could have more than " + std::to_string(kMaxRects) + " rectangles");
}

// Skia's runs end with INT32_MAX, and it measures widths in 32 bits.
void requireSpan(int64_t start, int64_t end) {
  if (start < INT32_MIN) throw RangeError{"a region's edge", "a 32-bit integer", double(start)};
  if (end >= INT32_MAX) throw RangeError{"a region's edge", "below 2147483647", double(end)};
  if (end - start > INT32_MAX)
    throw RangeError{"a region's extent", "at most 2147483647", double(end - start)};
}

void requireBounds(const SkIRect& bounds, int64_t dx = 0, int64_t dy = 0) {
  if (bounds.isEmpty64()) return;
  requireSpan(bounds.fLeft + dx, bounds.fRight + dx);
  requireSpan(bounds.fTop + dy, bounds.fBottom + dy);
}

SkRegion fromRect(const SkIRect& rect) {
  requireBounds(rect);
  return SkRegion(rect);
}

// The part of a rectangle, however large, that can matter to a region.
SkIRect within(const SkRegion& region, SkIRect rect) {
  return rect.intersect(region.getBounds()) ? rect : SkIRect::MakeEmpty();
}

// Each band of rows in a result has at most the rectangles that both operands have there.
int64_t mostRects(const SkRegion& a, const SkRegion& b) {
  const int64_t rough =
      2 * (a.computeRegionComplexity() + int64_t{1}) * (b.computeRegionComplexity() + 1);
  if (2 * rough <= kMaxRects) return 2 * rough;
  std::map<int, int> changes;
  for (const SkRegion* region : {&a, &b}) {
    for (SkRegion::Iterator iter(*region); !iter.done(); iter.next()) {
      ++changes[iter.rect().fTop];
      --changes[iter.rect().fBottom];
    }
  }
  int64_t inBand = 0;
  int64_t total = 0;
  for (const auto& [y, change] : changes) total += inBand += change;
  return total;
}

SkRegion combine(const SkRegion& a, const SkRegion& b, SkRegion::Op op) {
  if (op == SkRegion::kUnion_Op || op == SkRegion::kXOR_Op) {
    SkIRect both = a.getBounds();
    both.join(b.getBounds());
    requireBounds(both);
  }
  if (op != SkRegion::kReplace_Op && mostRects(a, b) > kMaxRects) refuseComplexity();
  SkRegion result;
  result.op(a, b, op);
  return result;
}

// Halving takes n log n steps where SkRegion::setRects takes n squared.
SkRegion unite(std::span<const SkIRect> rects) {
  if (rects.size() < 2) return rects.empty() ? SkRegion() : fromRect(rects[0]);
  const size_t half = rects.size() / 2;
  return combine(unite(rects.first(half)), unite(rects.subspan(half)), SkRegion::kUnion_Op);
}

// Every row that an edge crosses can start or end a rectangle.
double mostCrossings(const SkPath& path, const SkIRect& area) {
  const auto row = [&](SkPoint point) {
    return std::clamp<double>(point.fY, area.fTop, area.fBottom);
  };
  double crossings = 0;
  SkPath::Iter iter(path, true);
  while (const auto segment = iter.next()) {
    const auto points = segment->fPoints;
    for (size_t i = 1; i < points.size(); ++i)
      crossings += std::abs(row(points[i]) - row(points[i - 1]));
  }
  return crossings;
}

SkRegion fromPath(const SkPath& path, const SkRegion& clip) {
  const SkIRect area = within(clip, path.getBounds().makeOutset(2, 2).roundOut());
  SkRegion inside;
  if (SkRect rect; path.isRect(&rect) && SkRect::Make(rect.round()) == rect) {
    inside.setRect(within(clip, rect.round().makeSorted()));
  } else if (const int64_t side = std::max(area.width64(), area.height64()); side > kMaxPathSide) {
    throw Error(Code::Limit, "The clipped path is " + std::to_string(side) +
                                 " pixels across, and a region can be made from at most " +
                                 std::to_string(kMaxPathSide));
  } else if (mostCrossings(path, area) > 2 * kMaxRects) {
    refuseComplexity();
  } else {
    inside.setPath(path.makeFillType(SkPathFillType_ConvertToNonInverse(path.getFillType())),
                   SkRegion(area));
  }
  return combine(clip, inside,
                 path.isInverseFillType() ? SkRegion::kDifference_Op : SkRegion::kIntersect_Op);
}

// Skia reads and writes whole words, and the caller's bytes may not be aligned for that.
sk_sp<SkData> serialize(const SkRegion& region) {
  sk_sp<SkData> data = allocateData(region.writeToMemory(nullptr));
  region.writeToMemory(data->writable_data());
  return data;
}

const Group region("region", [](Functions& f) {
  f.def("make()", [] { return SkRegion(); });
  f.def("set(this, region)", [](SkRegion& self, const SkRegion& src) { return self.set(src); });
  f.def("swap(this, other)", [](SkRegion& a, SkRegion& b) { a.swap(b); });
  f.def("setRect(this, rect)",
        [](SkRegion& self, SkIRect rect) { return self.set(fromRect(rect)); });
  f.def("setRects(this, rects)",
        [](SkRegion& self, std::vector<SkIRect> rects) { return self.set(unite(rects)); });
  f.def("setPath(this, path, clip)", [](SkRegion& self, const SkPath& path, const SkRegion& clip) {
    return self.set(fromPath(path, clip));
  });
  f.def("op(this, a, b, op)", [](SkRegion& self, const SkRegion& a, const SkRegion& b,
                                 SkRegion::Op op) { return self.set(combine(a, b, op)); });
  f.def("opRect(this, region, rect, op, rectFirst)",
        [](SkRegion& self, const SkRegion& region, SkIRect rect, SkRegion::Op op, bool rectFirst) {
    const auto subtractsRect =
        rectFirst ? SkRegion::kReverseDifference_Op : SkRegion::kDifference_Op;
    const bool onlyRemoves = op == SkRegion::kIntersect_Op || op == subtractsRect;
    const SkRegion other = fromRect(onlyRemoves ? within(region, rect) : rect);
    return self.set(rectFirst ? combine(other, region, op) : combine(region, other, op));
  });
  f.def("translate(this, dx, dy, dst)", [](const SkRegion& region, int dx, int dy, SkRegion& dst) {
    requireBounds(region.getBounds(), dx, dy);
    region.translate(dx, dy, &dst);
  });

  f.def("equals(this, other)", [](const SkRegion& a, const SkRegion& b) { return a == b; });
  f.def("getBounds(this)", [](const SkRegion& region) { return region.getBounds(); });
  f.def("complexity(this)",
        [](const SkRegion& region) { return region.computeRegionComplexity(); });
  f.def("containsPoint(this, x, y)",
        [](const SkRegion& region, int x, int y) { return region.contains(x, y); });
  f.def("containsRect(this, other)",
        [](const SkRegion& region, SkIRect rect) { return region.contains(rect); });
  f.def("containsRegion(this, other)",
        [](const SkRegion& a, const SkRegion& b) { return a.contains(b); });
  f.def("intersectsRect(this, rect)", [](const SkRegion& region, SkIRect rect) {
    return region.intersects(within(region, rect));
  });
  f.def("intersectsRegion(this, other)",
        [](const SkRegion& a, const SkRegion& b) { return a.intersects(b); });

  f.def("rects(this, clip)", [](const SkRegion& region, const SkIRect* clip) {
    TypedList<SkIRect> rects;
    for (SkRegion::Cliperator iter(region, clip ? within(region, *clip) : region.getBounds());
         !iter.done(); iter.next()) {
      rects.push_back(iter.rect());
    }
    return rects;
  });
  f.def("spans(region, y, left, right)", [](const SkRegion& region, int y, int left, int right) {
    TypedList<int> edges;
    SkRegion::Spanerator iter(region, y, left, right);
    for (int start, end; left < right && iter.next(&start, &end);)
      edges.insert(edges.end(), {start, end});
    return edges;
  });
  f.def("addBoundaryPath(this, path)", [](const SkRegion& region, Path& path) {
    return region.addBoundaryPath(&path.edit(size_t{4} * region.computeRegionComplexity()));
  });

  f.def("serialize(this)", [](const SkRegion& region) { return Sure{serialize(region)}; });
  f.def("writeToMemory(this, buffer)", [](const SkRegion& region, std::optional<Bytes> buffer) {
    const size_t size = region.writeToMemory(nullptr);
    if (buffer) {
      buffer->require(size);
      serialize(region)->copyRange(0, size, buffer->data());
    }
    return size;
  });
  f.def("readFromMemory(this, buffer, length)",
        [](SkRegion& self, Bytes buffer, std::optional<size_t> length) {
    buffer.require(length.value_or(0));
    SkRegion region;
    const size_t used =
        region.readFromMemory(buffer.copy()->data(), length.value_or(buffer.size()));
    if (used) self = region;
    return used;
  });
});

}  // namespace
}  // namespace sd
