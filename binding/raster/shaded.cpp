// Gradients and images, shaded and blended a row at a time.
#include "kernels/blend.h"
#include "kernels/mask.h"
#include "kernels/shade.h"
#include "raster/routes.h"
#include "skia_private/inspect.h"

namespace sd::canvas2d {
namespace {

using kernels::SourceAlpha;
using kernels::Walk;

// Below this many pixels, setting up takes longer than Skia's drawing.
constexpr int64_t kFewestPixels = 1024;

using Shade = std::function<void(uint32_t* to, size_t count, Walk walk)>;

// These two call `paint(x, y, count, coverage)`, with coverage that is padded by eight.
void forEachRow(const SkRect& rect, const auto& paint) {
  const SkIRect pixels = rect.roundOut();
  if (pixels.isEmpty()) return;
  auto share = [](int i, float from, float to) {
    return std::min<float>(i + 1, to) - std::max<float>(i, from);
  };
  std::vector<uint8_t> coverage(pixels.width() + 8);
  float last = -1;
  for (int y = pixels.top(); y < pixels.bottom(); ++y) {
    const float level = 255 * share(y, rect.top(), rect.bottom());
    if (level != std::exchange(last, level)) {
      std::ranges::fill(coverage, uint8_t(level + 0.5f));
      for (const int x : {pixels.left(), pixels.right() - 1}) {
        coverage[x - pixels.left()] = level * share(x, rect.left(), rect.right()) + 0.5f;
      }
    }
    paint(pixels.left(), y, pixels.width(), coverage.data());
  }
}

void forEachSpan(Coverage& coverage, const SkIRect& area, const auto& paint) {
  constexpr uint8_t kBlank[8] = {};
  for (int y = area.top(); y < area.bottom(); ++y) {
    for (int x = area.left(); x < area.right(); x += 8) {
      const int start = x;
      while (x < area.right() && std::memcmp(coverage.at(x, y), kBlank, 8) != 0) x += 8;
      if (x > start) paint(start, y, std::min(x, area.right()) - start, coverage.at(start, y));
    }
  }
}

// One figure on its way to the pixels.
struct Fill {
  const DirectLayer layer;
  const Figure& figure;
  const SkPaint& paint;
  const SkMatrix toDevice;
  const SkIRect area;

  static std::optional<Fill> prepare(Target& target, const Figure& figure, const SkPaint& paint,
                                     const SkColorSpace* space) {
    const auto layer = directLayer(target, space, &paint);
    if (!layer || paint.getStyle() != SkPaint::kFill_Style) return std::nullopt;
    const SkMatrix toDevice = target.canvas().getTotalMatrix();
    const auto area = figure.area(toDevice, paint, layer->visible);
    if (!area || area->width64() * area->height64() < kFewestPixels) return std::nullopt;
    return Fill{*layer, figure, paint, toDevice, *area};
  }

  // The visible part of the figure if it is an upright rectangle; in whole pixels, without
  // antialiasing.
  std::optional<SkRect> upright() const {
    if (figure.path || !figure.rrect.isRect() || !toDevice.rectStaysRect()) return std::nullopt;
    SkRect rect = toDevice.mapRect(figure.rrect.rect());
    if (!rect.intersect(SkRect::Make(area))) return std::nullopt;
    return paint.isAntiAlias() ? rect : SkRect::Make(rect.round());
  }

  // Blends one row of colours, and meanwhile has the processor fetch the pixels below it.
  void blend(int x, int y, int count, const void* colors, SourceAlpha alpha, bool swap) const {
    for (int i = 0; i < count && y + 1 < area.bottom(); i += 16) {
      __builtin_prefetch(layer.at(x + i, y + 1), 1);
    }
    kernels::blendRow(layer.at(x, y), static_cast<const uint8_t*>(colors), count,
                      {alpha, swap, paint.getAlpha()});
  }

  // `toLocal` places the source in the figure's coordinates.
  bool run(const SkMatrix& toLocal, SourceAlpha alpha, bool swapRedAndBlue,
           const Shade& shade) const {
    const auto toSource = (toDevice * toLocal).invert();
    if (!toSource) return false;
    const SkRect reach = toSource->mapRect(SkRect::Make(area).makeOutset(8, 8));
    for (const float side : {reach.left(), reach.top(), reach.right(), reach.bottom()}) {
      if (!(std::abs(side) < Walk::kFarthest)) return false;
    }

    std::vector<uint32_t> colors(area.width() + 8);
    auto paintSpan = [&](int x, int y, int count, const uint8_t* coverage) {
      const SkPoint start = toSource->mapPoint({x + 0.5f, y + 0.5f});
      shade(colors.data(), count,
            {start.x(), start.y(), toSource->getScaleX(), toSource->getSkewY()});
      kernels::fadeRow(colors.data(), coverage, count, alpha == SourceAlpha::Straight);
      blend(x, y, count, colors.data(), alpha, swapRedAndBlue);
    };

    if (const auto rect = upright()) {
      forEachRow(*rect, paintSpan);
    } else {
      Coverage coverage(area);
      coverage.add(figure, toDevice, paint);
      forEachSpan(coverage, area, paintSpan);
    }
    return true;
  }
};

std::optional<kernels::Ramp> rampOf(const svg::Gradient& gradient) {
  std::vector<kernels::Ramp::Color> colors;
  for (const SkColor4f& color : gradient.colors) {
    if (!color.fitsInBytes()) return std::nullopt;
    colors.push_back(color.array());
  }
  return kernels::Ramp(colors, gradient.offsets);
}

}  // namespace

bool fillWithGradient(Target& target, const Figure& figure, const SkPaint& paint) {
  // Inspecting a shader serializes it, which for an image would be slow.
  if (!paint.getShader() || paint.getShader()->isAImage()) return false;
  const auto fill = Fill::prepare(target, figure, paint, nullptr);
  const auto gradient = fill ? svg::inspectGradient(*paint.getShader()) : std::nullopt;
  if (!gradient || gradient->tileMode != SkTileMode::kClamp) return false;
  const auto ramp = rampOf(*gradient);
  if (!ramp) return false;

  const bool swap = fill->layer.pixels.colorType() != kRGBA_8888_SkColorType;
  const SkPoint start = gradient->start;
  auto run = [&](SkVector unit, const Shade& shade) {
    const SkMatrix place =
        SkMatrix::MakeAll(unit.x(), -unit.y(), start.x(), unit.y(), unit.x(), start.y(), 0, 0, 1);
    return fill->run(gradient->matrix * place, SourceAlpha::Straight, swap, shade);
  };
  if (gradient->isLinear) {
    return run(gradient->end - start, [&](auto... span) { ramp->shadeLinear(span...); });
  }
  const float growth = gradient->endRadius - gradient->startRadius;
  return gradient->end == start && growth > 0 && run({growth, 0}, [&](auto... span) {
    ramp->shadeRadial(span..., -gradient->startRadius / growth);
  });
}

bool drawSampledImage(Target& target, const SkImage& image, const SkRect& src, const SkRect& dst,
                      const SkPaint& paint) {
  // Floats place a texel to within a 256th only so far.
  constexpr int kLongestSide = 1 << 14;
  SkPixmap texels;
  if (!image.peekPixels(&texels) || !is8888(texels.colorType()) ||
      texels.alphaType() == kUnpremul_SkAlphaType) {
    return false;
  }
  const auto [shortSide, longSide] = std::minmax({texels.width(), texels.height()});
  if (shortSide < 2 || longSide > kLongestSide || !SkRect::Make(texels.bounds()).contains(src)) {
    return false;
  }
  const Figure figure{.rrect = SkRRect::MakeRect(dst)};
  const auto fill = Fill::prepare(target, figure, paint, texels.colorSpace());
  const auto toLocal = SkMatrix::Rect2Rect(src, dst);
  if (!fill || !toLocal || overlaps(texels, fill->layer.pixels)) return false;
  // Skia copies an image that is only moved.
  const SkMatrix place = fill->toDevice * *toLocal;
  if (place.isTranslate()) return false;

  const bool swap = texels.colorType() != fill->layer.pixels.colorType();
  const SkRect rect = fill->upright().value_or(SkRect{});
  const SkIRect whole = rect.round();
  // Upright, all rows take the same columns of texels.
  if (!whole.isEmpty() && rect == SkRect::Make(whole) && place.isScaleTranslate() &&
      place.getScaleX() > 0 && place.getScaleY() > 0 && place.isFinite()) {
    auto enlarger = enlargerFor(texels.dimensions(), place, whole, [&](int x, int y, int) {
      return static_cast<const uint8_t*>(texels.addr(x, y));
    });
    for (int y = 0; y < whole.height(); ++y) {
      fill->blend(whole.left(), whole.top() + y, whole.width(), enlarger.row(y),
                  SourceAlpha::Premultiplied, swap);
    }
    return true;
  }
  const kernels::Texels source{static_cast<const uint8_t*>(texels.addr()), texels.width(),
                               texels.height(), texels.rowBytesAsPixels()};
  return fill->run(*toLocal, SourceAlpha::Premultiplied, swap,
                   [&](auto... span) { kernels::shadeImage(span..., source); });
}

}  // namespace sd::canvas2d
