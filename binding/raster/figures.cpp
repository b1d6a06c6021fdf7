#include "raster/figures.h"

#include "kernels/mask.h"
#include "raster/path_coverage.h"
#include "raster/routes.h"

namespace sd::raster {
namespace {

using kernels::Stretch;

// Paints a colour through the rows of an area, and through the soft edges of an upright clip.
class ColorRows final : public kernels::CoverageRows {
 public:
  ColorRows(const DirectLayer& layer, const SkIRect& area, uint32_t color, const SkRect* softClip)
      : layer_(layer), area_(area), color_(color), softClip_(softClip) {
    if (softClip) faded_.resize(area.width() + 8);
  }

  void take(int row, const uint8_t* coverage, std::span<const Stretch> stretches) override {
    const int y = area_.top() + row;
    if (softClip_) coverage = fade(y, coverage, stretches);
    kernels::blendStretches(layer_.at(area_.left(), y), area_.width(), coverage, stretches, color_);
  }

 private:
  static float overlap(int pixel, float from, float to) {
    return std::clamp<float>(to - pixel, 0, 1) - std::clamp<float>(from - pixel, 0, 1);
  }

  const uint8_t* fade(int y, const uint8_t* coverage, std::span<const Stretch> stretches) {
    const float down = overlap(y, softClip_->top(), softClip_->bottom());
    for (const auto [left, right] : stretches) {
      auto fadeAt = [&](int x) {
        const float across = overlap(area_.left() + x, softClip_->left(), softClip_->right());
        faded_[x] = coverage[x] * across * down + 0.5f;
      };
      std::copy(coverage + left, coverage + right, &faded_[left]);
      for (int x = left; x < (down < 1 ? right : left + 1); ++x) fadeAt(x);
      fadeAt(right - 1);
    }
    return faded_.data();
  }

  const DirectLayer& layer_;
  const SkIRect area_;
  const uint32_t color_;
  const SkRect* const softClip_;
  std::vector<uint8_t> faded_;
};

// Takes the alpha out of a colour if it has to go into the coverage instead.
float takeOpacity(SkColor4f& color, const SkPaint& paint, const SkMatrix& toDevice) {
  return hairlineWidth(paint, toDevice) ? std::exchange(color.fA, 1) : 1;
}

}  // namespace

void Figures::clip(const SkPath& path, bool isSoft) {
  SkCanvas& canvas = target_.canvas();
  auto upright = canvas.isClipRect() ? SkRect::Make(canvas.getDeviceClipBounds()) : uprightClip_;
  const SkMatrix toDevice = canvas.getTotalMatrix();
  if (SkRect rect; !upright || !isSoft || path.isInverseFillType() || !toDevice.rectStaysRect() ||
                   !path.isRect(&rect) || !upright->intersect(toDevice.mapRect(rect))) {
    upright.reset();
  }
  canvas.clipPath(path, isSoft);
  clipChanged(upright);
}

void Figures::clipChanged(std::optional<SkRect> upright) {
  uprightClip_ = upright;
  softClip_ = target_.canvas().isClipRect() ? std::nullopt : upright;
  layer_.reset();
}

void Figures::draw(const Figure& figure, const SkPaint& paint, float sigma) {
  if (!target_.keepsCommands()) {
    if (sigma > 0 && drawBlurred(target_, figure, paint, sigma)) return;
    if (paint.getShader()) {
      if (fillWithGradient(target_, figure, paint)) return;
    } else if (figure.path) {
      if (drawInColor(*figure.path, paint)) return;
    }
  }
  figure.draw(target_.canvas(), paint);
}

bool Figures::drawInColor(const SkPath& path, const SkPaint& paint) {
  SkCanvas& canvas = target_.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix();
  auto color = plainColor(paint);
  if (!color || !paint.isAntiAlias() || paint.getMaskFilter()) return false;
  const auto bounds = Figure{&path}.bounds(toDevice, paint);
  if (!bounds) return false;
  if (SkRect rect; paint.getStyle() == SkPaint::kFill_Style && !paint.getPathEffect() &&
                   toDevice.rectStaysRect() && path.isRect(&rect)) {
    canvas.drawRect(rect, paint);
    return true;
  }

  if (!layer_)
    layer_ = softClip_ || canvas.isClipRect() ? topLayer(target_, nullptr) : std::nullopt;
  if (!*layer_ || !color->fitsInBytes()) return drawThroughMask(path, paint, *color);
  const DirectLayer& layer = **layer_;
  SkRect visible = *bounds;
  if (!visible.intersect(SkRect::Make(layer.visible))) return true;

  const float opacity = takeOpacity(*color, paint, toDevice);
  const bool isFaded = softClip_ && !softClip_->contains(bounds->makeOutset(2, 2));
  if (!isFaded && Stamps::suits(path, paint, *bounds)) {
    if (const auto stamp = stamps_.find(path, paint, opacity, toDevice)) {
      layer.blendMask(stamp->mask, SkIRect::MakeSize(stamp->area.size()), stamp->area.topLeft(),
                      *color);
      ++routeCounts.stamps;
      return true;
    }
  }
  const SkIRect area = visible.roundOut();
  const SkMatrix toArea = SkMatrix(toDevice).postTranslate(-area.left(), -area.top());
  if (!Coverage::canHold(area) || !isQuickerHere(path, paint, toArea, area.size())) return false;
  ColorRows rows(layer, area, layer.pixelOf(*color), isFaded ? &*softClip_ : nullptr);
  if (!coverPath(path, paint, opacity, toArea, area.size(), rows)) return false;
  ++routeCounts.paths;
  return true;
}

// For other clips and other kinds of pixel. A mask of the whole area pays only for a long path.
bool Figures::drawThroughMask(const SkPath& path, const SkPaint& paint, SkColor4f color) {
  constexpr int kPixelsPerPoint = 128;
  const SkCanvas& canvas = target_.canvas();
  const SkMatrix toDevice = canvas.getTotalMatrix();
  const auto area = Figure{&path}.area(toDevice, paint, canvas.getDeviceClipBounds());
  if (!area || area->isEmpty() || !Coverage::canHold(*area) ||
      path.countPoints() < std::max<int64_t>(64, area->size().area() / kPixelsPerPoint)) {
    return false;
  }
  const SkMatrix toArea = SkMatrix(toDevice).postTranslate(-area->left(), -area->top());
  if (!isQuickerHere(path, paint, toArea, area->size())) return false;
  Coverage coverage(*area);
  if (!coverage.addPath(path, toDevice, paint, takeOpacity(color, paint, toDevice))) return false;
  coverage.paint(target_, color);
  ++routeCounts.paths;
  return true;
}

}  // namespace sd::raster
