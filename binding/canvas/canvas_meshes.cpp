// What a canvas draws in pieces: triangle meshes, patches, stretched images and tiles.
#include "canvas/target.h"
#include "image/image.h"
#include "include/core/SkVertices.h"
#include "support/args/ranges.h"

namespace sd {
namespace {

using RectType = SkCanvas::Lattice::RectType;
using EdgeFlags = Int<0, SkCanvas::kAll_QuadAAFlags>;
template <class T>
using Maybe = std::optional<std::vector<T>>;

// The items of a list that is either absent or of the right length.
template <class T>
const T* itemsOf(const char* name, const Maybe<T>& list, size_t length) {
  if (!list) return nullptr;
  requireLength(name, list->size(), length);
  return list->data();
}

Maybe<SkColor> packed(const Maybe<SkColor4f>& colors) {
  return colors ? Maybe<SkColor>(toSkColors(*colors)) : std::nullopt;
}

sk_sp<SkVertices> makeVertices(SkVertices::VertexMode mode, const std::vector<SkPoint>& positions,
                               const Maybe<SkPoint>& texCoords, const Maybe<SkColor>& colors,
                               const Maybe<int>& indices) {
  // Indices have 16 bits, and Skia turns a fan into indices.
  constexpr size_t kMaxIndexed = 1 << 16;
  const size_t count = positions.size();
  const bool isFan = mode == SkVertices::kTriangleFan_VertexMode;
  if ((indices || isFan) && count > kMaxIndexed) {
    throw RangeError{"the number of positions", "at most 65536 in a fan or with indices",
                     double(count)};
  }
  const SkPoint* texture = itemsOf("texCoords", texCoords, count);
  const SkColor* tints = itemsOf("colors", colors, count);
  std::vector<uint16_t> order;
  for (size_t i = 0; indices && i < indices->size(); ++i) {
    requireIndex("each of indices", (*indices)[i], count);
    order.push_back(static_cast<uint16_t>((*indices)[i]));
  }
  const size_t corners = indices ? order.size() : count;
  // Skia has no empty mesh, but a triangle without area does as well.
  if (corners < 3) return makeVertices(mode, std::vector<SkPoint>(3), {}, {}, {});
  if (mode == SkVertices::kTriangles_VertexMode && corners % 3 != 0) {
    throw RangeError{indices ? "indices.length" : "the number of positions", "a multiple of 3",
                     double(corners)};
  }
  return SkVertices::MakeCopy(mode, static_cast<int>(count), positions.data(), texture, tints,
                              static_cast<int>(order.size()), indices ? order.data() : nullptr);
}

struct Lattice {
  std::vector<int> xDivs;
  std::vector<int> yDivs;
  Maybe<RectType> rectTypes;
  Maybe<SkColor4f> colors;
  std::optional<SkIRect> bounds;
};

// Whether the divisions divide anything. Throws unless they rise from `start` to `end`.
bool checkDivisions(const char* name, const std::vector<int>& divisions, int start, int end) {
  int least = start;
  for (const int division : divisions) {
    if (division < least || division > end) {
      throw RangeError{
          name, "in rising order from " + std::to_string(start) + " to " + std::to_string(end),
          double(division)};
    }
    least = division + 1;
  }
  return !divisions.empty() && divisions.back() != start;
}

void checkInside(const char* name, const SkIRect& area, const Image& image) {
  const SkISize size = image.info().dimensions();
  const auto check = [&](const char* edge, int value, int min, int max) {
    requireWithin(std::string(name) + edge, value, min, max);
  };
  check(".left", area.left(), 0, size.width() - 1);
  check(".top", area.top(), 0, size.height() - 1);
  check(".right", area.right(), area.left() + 1, size.width());
  check(".bottom", area.bottom(), area.top() + 1, size.height());
}

void drawLattice(Target& target, const Image& image, const Lattice& lattice, const SkRect& dst,
                 SkFilterMode filter, const SkPaint* paint) {
  const SkIRect bounds = lattice.bounds.value_or(image.info().bounds());
  checkInside("lattice.bounds", bounds, image);
  const bool dividesX =
      checkDivisions("lattice.xDivs", lattice.xDivs, bounds.left(), bounds.right());
  const bool dividesY =
      checkDivisions("lattice.yDivs", lattice.yDivs, bounds.top(), bounds.bottom());

  const size_t cells = (lattice.xDivs.size() + 1) * (lattice.yDivs.size() + 1);
  const RectType* types = itemsOf("lattice.rectTypes", lattice.rectTypes, cells);
  Maybe<SkColor> colors = packed(lattice.colors);
  // Skia reads a colour for every cell that has a type.
  if (types && !colors)
    colors.emplace(std::count(types, types + cells, RectType::kFixedColor) ? 0 : cells);
  const SkCanvas::Lattice checked{lattice.xDivs.data(),
                                  lattice.yDivs.data(),
                                  types,
                                  static_cast<int>(lattice.xDivs.size()),
                                  static_cast<int>(lattice.yDivs.size()),
                                  &bounds,
                                  itemsOf("lattice.colors", colors, cells)};
  const auto pixels = image.drawnOn(target);
  if (dividesX || dividesY)
    return target.canvas().drawImageLattice(pixels.get(), checked, dst, filter, paint);
  target.canvas().drawImageRect(pixels, SkRect::Make(bounds), dst, filter, paint,
                                SkCanvas::kStrict_SrcRectConstraint);
}

struct Tile {
  sk_sp<SkImage> image;
  std::optional<SkRect> src;
  SkRect dst;
  float alpha = 1;
  EdgeFlags aaFlags;
  Maybe<SkPoint> clip;
  std::optional<SkMatrix> matrix;
};

void drawTiles(SkCanvas& canvas, const std::vector<Tile>& tiles, const SkSamplingOptions& sampling,
               const SkPaint* paint, bool isStrict) {
  std::vector<SkCanvas::ImageSetEntry> entries;
  std::vector<SkPoint> clips;
  std::vector<SkMatrix> matrices;
  for (const Tile& tile : tiles) {
    const SkPoint* clip = itemsOf("clip", tile.clip, 4);
    const SkRect src = tile.src.value_or(SkRect::Make(tile.image->bounds()));
    if (src.isEmpty() || tile.dst.isEmpty()) continue;
    if (clip) clips.insert(clips.end(), clip, clip + 4);
    if (tile.matrix) matrices.push_back(*tile.matrix);
    entries.emplace_back(tile.image, src, tile.dst,
                         tile.matrix ? static_cast<int>(matrices.size()) - 1 : -1,
                         std::clamp(tile.alpha, 0.f, 1.f), tile.aaFlags, clip != nullptr);
  }
  canvas.experimental_DrawEdgeAAImageSet(
      entries.data(), static_cast<int>(entries.size()), clips.data(), matrices.data(), sampling,
      paint, isStrict ? SkCanvas::kStrict_SrcRectConstraint : SkCanvas::kFast_SrcRectConstraint);
}

}  // namespace

template <>
inline constexpr const char* kHandle<sk_sp<SkVertices>> = "Vertices";
template <>
inline constexpr EnumRange kEnum<SkVertices::VertexMode>{"Vertices.VertexMode",
                                                         SkVertices::kLast_VertexMode};
template <>
inline constexpr EnumRange kEnum<RectType>{"Canvas.LatticeRectType", RectType::kFixedColor};
template <>
inline constexpr auto kFields<Lattice> = std::tuple{
    field("xDivs", &Lattice::xDivs), field("yDivs", &Lattice::yDivs),
    optionalField("rectTypes", &Lattice::rectTypes), optionalField("colors", &Lattice::colors),
    optionalField("bounds", &Lattice::bounds)};
template <>
inline constexpr auto kFields<Tile> = std::tuple{field("image", &Tile::image),
                                                 optionalField("src", &Tile::src),
                                                 field("dst", &Tile::dst),
                                                 optionalField("alpha", &Tile::alpha),
                                                 optionalField("aaFlags", &Tile::aaFlags),
                                                 optionalField("clip", &Tile::clip),
                                                 optionalField("matrix", &Tile::matrix)};

namespace {

const Group vertices("vertices", [](Functions& f) {
  f.def("makeCopy(mode, positions, texCoords, colors, indices)",
        [](SkVertices::VertexMode mode, std::vector<SkPoint> positions, Maybe<SkPoint> texCoords,
           Maybe<SkColor4f> colors, Maybe<int> indices) {
    auto made = makeVertices(mode, positions, texCoords, packed(colors), indices);
    const size_t bytes = made ? made->approximateSize() : 0;
    return Sure{Weighing{std::move(made), bytes}};
  });
  f.def("bounds(this)", [](const SkVertices& mesh) { return mesh.bounds(); });
  f.def("uniqueID(this)", [](const SkVertices& mesh) { return mesh.uniqueID(); });
  f.def("approximateSize(this)", [](const SkVertices& mesh) { return mesh.approximateSize(); });
});

const Group canvasMeshes("canvasMeshes", [](Functions& f) {
  f.def("drawVertices(this, vertices, mode, paint)",
        [](SkCanvas& canvas, const SkVertices& mesh, SkBlendMode mode, const SkPaint& paint) {
    if (!mesh.bounds().isEmpty()) canvas.drawVertices(&mesh, mode, paint);
  });
  f.def("drawPatch(this, cubics, colors, texCoords, mode, paint)",
        [](SkCanvas& canvas, std::vector<SkPoint> cubics, Maybe<SkColor4f> colors,
           Maybe<SkPoint> texCoords, SkBlendMode mode, const SkPaint& paint) {
    requireLength("cubics", cubics.size(), 12);
    canvas.drawPatch(cubics.data(), itemsOf("colors", packed(colors), 4),
                     itemsOf("texCoords", texCoords, 4), mode, paint);
  });
  f.def("drawImageNine(this, image, center, dst, filter, paint)",
        [](Target& target, const Image& image, SkIRect center, SkRect dst, SkFilterMode filter,
           const SkPaint* paint) {
    checkInside("center", center, image);
    target.canvas().drawImageNine(image.drawnOn(target).get(), center, dst, filter, paint);
  });
  f.def("drawImageLattice(this, image, lattice, dst, filter, paint)",
        [](Target& target, const Image& image, Lattice lattice, SkRect dst, SkFilterMode filter,
           const SkPaint* paint) { drawLattice(target, image, lattice, dst, filter, paint); });
  f.def("drawEdgeAAQuad(this, rect, clip, aaFlags, color, mode)",
        [](SkCanvas& canvas, SkRect rect, Maybe<SkPoint> clip, EdgeFlags flags, SkColor4f color,
           SkBlendMode mode) {
    canvas.experimental_DrawEdgeAAQuad(rect, itemsOf("clip", clip, 4),
                                       static_cast<SkCanvas::QuadAAFlags>(flags.value), color,
                                       mode);
  });
  f.def("drawEdgeAAImageSet(this, entries, sampling, paint, isStrict)",
        [](SkCanvas& canvas, std::vector<Tile> tiles, SkSamplingOptions sampling,
           const SkPaint* paint,
           bool isStrict) { drawTiles(canvas, tiles, sampling, paint, isStrict); });
  f.def("drawAnnotation(this, rect, key, value)",
        [](SkCanvas& canvas, SkRect rect, std::string key, std::optional<sk_sp<SkData>> value) {
    // The devices that know a key read its value as a C string.
    const size_t size = value ? (*value)->size() : 0;
    auto text = allocateData(size + 1);
    if (size) (*value)->copyRange(0, size, text->writable_data());
    static_cast<char*>(text->writable_data())[size] = 0;
    const bool isTerminated = size && text->bytes()[size - 1] == 0;
    canvas.drawAnnotation(rect, key.c_str(), isTerminated ? *value : text);
  });
  f.def("discard(this)", [](SkCanvas& canvas) {
    // A GPU could then show whatever was in its memory before.
    if (!canvas.recordingContext()) canvas.discard();
  });
});

}  // namespace
}  // namespace sd
