// The shaders of images and of pictures as tiling patterns.
#include <algorithm>

#include "include/core/SkShader.h"
#include "pdf/ink.h"
#include "pdf/page.h"
#include "skia_private/inspect.h"
#include "vector/collector.h"

namespace sd::pdf {
namespace {

struct Tile {
  SkSize size;
  SkTileMode modes[2];
  SkMatrix toPage;
};

// PDF repeats a tile for ever, so a tile that does not repeat is clipped to. Nothing if the shape
// reaches to where a clamped edge would show.
std::optional<SkRect> shownPart(const Tile& tile, const SkRect& area) {
  const auto fromPage = tile.toPage.invert();
  if (!fromPage || tile.toPage.hasPerspective()) return {};
  const SkRect reached = fromPage->mapRect(area);
  float starts[] = {reached.fLeft, reached.fTop}, ends[] = {reached.fRight, reached.fBottom};
  for (const int axis : {0, 1}) {
    const float length = axis ? tile.size.height() : tile.size.width();
    const float slack = length / 4096;
    if (tile.modes[axis] == SkTileMode::kClamp &&
        (starts[axis] < -slack || ends[axis] > length + slack))
      return {};
    const bool repeats =
        tile.modes[axis] == SkTileMode::kRepeat || tile.modes[axis] == SkTileMode::kMirror;
    starts[axis] = repeats ? starts[axis] - length : 0;
    ends[axis] = repeats ? ends[axis] + length : length;
  }
  return SkRect{starts[0], starts[1], ends[0], ends[1]};
}

// `drawing` gives the operators for one tile, from the origin to its size.
template <class Draw>
std::optional<Pattern> repeat(Resources& resources, const Tile& tile, const SkRect& area,
                              Draw drawing) {
  const auto shown = shownPart(tile, area);
  if (!shown) return {};
  const auto [width, height] = tile.size;
  const int across = tile.modes[0] == SkTileMode::kMirror ? 2 : 1;
  const int down = tile.modes[1] == SkTileMode::kMirror ? 2 : 1;
  const std::string one = drawing();
  Words cell;
  for (int i = 0; i < across * down; ++i) {
    SkMatrix mirror;
    mirror.setScale(i % across ? -1 : 1, i / across ? -1 : 1, width, height);
    cell << "q" << mirror << "cm" << one << "Q";
  }
  const std::string content = cell.take();
  Words entries;
  entries << "/PatternType 1/PaintType 1/TilingType 1/BBox"
          << SkRect::MakeWH(across * width, down * height);
  entries << "/XStep" << across * width << "/YStep" << down * height;
  entries << "/Matrix[" << tile.toPage << "]/Resources" << resourcesOf(content);
  Pattern pattern{resources.file.addStream(entries.take(), content), ""};
  if (std::ranges::count(tile.modes, SkTileMode::kDecal))
    pattern.preparation =
        (Words() << SkPath::Rect(*shown).makeTransform(tile.toPage) << "W n").take();
  return pattern;
}

// The picture is drawn at about the size that it has on the page, which is what hairlines and the
// density of stand-ins go by.
std::optional<Pattern> repeatPicture(Resources& resources, const vector::PictureTiles& tiles,
                                     const InkUse& use) {
  const SkMatrix toPage = use.toPage * tiles.matrix;
  const SkRect& part = tiles.tile;
  const auto sideOf = [](SkVector side) {
    return std::clamp(SkScalarCeilToInt(side.length()), 1, 1 << 14);
  };
  const SkISize size{sideOf(toPage.mapVector({part.width(), 0})),
                     sideOf(toPage.mapVector({0, part.height()}))};
  const SkRect box = SkRect::Make(size);
  const Tile tile{
      SkSize::Make(size),
      {tiles.tileModes[0], tiles.tileModes[1]},
      toPage * SkMatrix::RectToRectOrIdentity(box, SkRect::MakeWH(part.width(), part.height()))};
  return repeat(resources, tile, use.area, [&] {
    const std::pair key(tiles.picture->uniqueID(),
                        (Words() << SkMatrix::RectToRectOrIdentity(part, box) << box).take());
    if (!resources.tiles.contains(key)) {
      vector::DrawingTarget target(size);
      target.canvas().concat(SkMatrix::RectToRectOrIdentity(part, box));
      tiles.picture->playback(&target.canvas());
      const std::string content =
          writeContent(resources, target.drawing(), SkMatrix::I(), use.cancel);
      resources.tiles[key] = resources.addGroup(content, box);
    }
    return nameOf(Resource::External, resources.tiles[key]) + " Do";
  });
}

}  // namespace

std::optional<Pattern> tilingOf(Resources& resources, const SkShader& shader, const InkUse& use) {
  Tile tile;
  if (const SkImage* image = shader.isAImage(&tile.toPage, tile.modes)) {
    if (image->isAlphaOnly()) return {};
    tile.size = SkSize::Make(image->dimensions());
    tile.toPage.postConcat(use.toPage);
    return repeat(resources, tile, use.area, [&] {
      return resources.images.draw(resources.file, *image, SkMatrix::I(), {}, use.cancel);
    });
  }
  const auto tiles = vector::inspectPictureShader(shader);
  return tiles && !tiles->tile.isEmpty() ? repeatPicture(resources, *tiles, use) : std::nullopt;
}

}  // namespace sd::pdf
