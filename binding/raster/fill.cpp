#include "raster/fill.h"

#include <cstring>

#include "skia_private/clip_coverage.h"

namespace sd::raster {
namespace {

// Calls `paint(x, count)` for each stretch of a row that has some coverage, to the nearest eight.
void forEachSpan(const uint8_t* coverage, int width, const auto& paint) {
  auto wordAt = [&](int x) {
    uint64_t word;
    std::memcpy(&word, coverage + x, sizeof word);
    return word;
  };
  for (int x = 0; x < width; x += 8) {
    if (!wordAt(x)) continue;
    const int start = x;
    // Looks at one word in eight for as long as it can: painting a small gap changes nothing.
    while (x + 64 < width && wordAt(x + 64)) x += 64;
    while (x < width && wordAt(x)) x += 8;
    paint(start, std::min(x, width) - start);
  }
}

// The part of a figure within `area`, if that is an upright rectangle that splits no pixel.
std::optional<SkIRect> wholePixels(const Figure& figure, const SkMatrix& toDevice,
                                   const SkPaint& paint, const SkIRect& area) {
  if (figure.path || !figure.rrect.isRect() || paint.getPathEffect() || !toDevice.rectStaysRect()) {
    return std::nullopt;
  }
  SkRect rect = toDevice.mapRect(figure.rrect.rect());
  if (!rect.intersect(SkRect::Make(area))) return SkIRect::MakeEmpty();
  if (paint.isAntiAlias() && rect != SkRect::Make(rect.round())) return std::nullopt;
  return rect.round();
}

}  // namespace

std::optional<Fill> Fill::prepare(Target& target, const Figure& figure, const SkPaint& paint,
                                  const SkColorSpace* space) {
  SkCanvas& canvas = target.canvas();
  const auto mode = paint.asBlendMode();
  if ((mode != SkBlendMode::kSrcOver && mode != SkBlendMode::kSrc) || altersColors(paint) ||
      paint.getStyle() != SkPaint::kFill_Style || !(kClipsGiveCoverage || canvas.isClipRect())) {
    return std::nullopt;
  }
  const auto layer = topLayer(target, space);
  const auto area =
      layer ? figure.area(canvas.getTotalMatrix(), paint, layer->visible) : std::nullopt;
  if (!area || (figure.path && !Coverage::canHold(*area))) return std::nullopt;
  const auto whole = wholePixels(figure, canvas.getTotalMatrix(), paint, *area);
  return Fill(canvas, *layer, figure, paint, whole.value_or(*area), whole.has_value());
}

// Gives the band's coverage, or null if that is full everywhere.
Coverage* Fill::cover(const SkIRect& band, Coverage& coverage) const {
  const bool isSoft = !canvas_.isClipRect();
  if (!isSoft && splitsNoPixel_) return nullptr;
  coverage.reset(band);
  const SkM44 toDevice = canvas_.getLocalToDevice();
  if (!isSoft) {
    coverage.add(figure_, toDevice.asM33(), paint_);
    return &coverage;
  }
  const SkAutoCanvasRestore restore(&canvas_, true);
  const DrawIntoMask redirect(layer_.pixels, coverage.pixmap(), band.topLeft() - layer_.origin);
  canvas_.resetMatrix();
  if (splitsNoPixel_) {
    // Quicker than narrowing a soft clip.
    canvas_.drawIRect(band, SkPaint());
  } else {
    canvas_.clipIRect(band);
    canvas_.setMatrix(toDevice);
    figure_.draw(canvas_, outlineOnly(paint_));
  }
  return &coverage;
}

void Fill::paintTile(const SkIRect& tile, Coverage* coverage, kernels::Rows& rows, uint32_t* spare,
                     kernels::Blend blend) const {
  bool hasBegun = false;
  for (int y = tile.top(); y < tile.bottom(); ++y) {
    auto paintSpan = [&](int offset, int count) {
      if (!std::exchange(hasBegun, true)) rows.begin({tile.left(), y, tile.right(), tile.bottom()});
      const int x = tile.left() + offset;
      if (y + 2 < tile.bottom()) kernels::prefetchShortRow<true>(layer_.at(x, y + 2), 4 * count);
      kernels::blendRow(layer_.at(x, y), rows.row(x, y, count, spare), count, blend,
                        coverage ? coverage->at(x, y) : nullptr);
    };
    coverage ? forEachSpan(coverage->at(tile.left(), y), tile.width(), paintSpan)
             : paintSpan(0, tile.width());
  }
}

void Fill::run(kernels::Rows& rows, kernels::SourceAlpha alpha, SkColorType colorType) const {
  if (area_.isEmpty()) return;
  constexpr int kTileHeight = kernels::Rows::kTileHeight;
  const kernels::Blend blend{alpha, colorType != layer_.pixels.colorType(), paint_.getAlpha(),
                             paint_.asBlendMode() == SkBlendMode::kSrc};
  const int tileWidth = std::min(rows.tileWidth(), area_.width());
  kernels::Spare spare;
  spare.fit(tileWidth);
  Coverage storage(SkIRect::MakeEmpty());
  // Skia would go over all of a path for each band, so a path's coverage is found at once.
  const int bandHeight = figure_.path ? area_.height() : kTileHeight;
  for (int next = area_.top(); next < area_.bottom(); next += bandHeight) {
    const SkIRect band{area_.left(), next, area_.right(),
                       std::min(next + bandHeight, area_.bottom())};
    Coverage* coverage = cover(band, storage);
    for (int top = band.top(); top < band.bottom(); top += kTileHeight) {
      for (int left = band.left(); left < band.right(); left += tileWidth) {
        SkIRect tile = SkIRect::MakeXYWH(left, top, tileWidth, kTileHeight);
        if (tile.intersect(band)) paintTile(tile, coverage, rows, spare.row(), blend);
      }
    }
  }
}

}  // namespace sd::raster
