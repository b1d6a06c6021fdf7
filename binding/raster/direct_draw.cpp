#include "raster/direct_draw.h"

#include <cstring>

#include "kernels/blend.h"
#include "kernels/mask.h"
#include "kernels/rows.h"

namespace sd {
namespace {

using kernels::SourceAlpha;

bool isOnlyAlpha(const SkPaint& paint) {
  return paint.isSrcOver() && !paint.isDither() && !paint.getColorFilter() &&
         !paint.getImageFilter() && !paint.getMaskFilter();
}

bool needsNoConversion(const SkColorSpace* from, const SkColorSpace* to) {
  return !to || (from ? SkColorSpace::Equals(from, to) : to->isSRGB());
}

SourceAlpha alphaOf(const SkImageInfo& info) {
  if (info.isOpaque()) return SourceAlpha::Ignored;
  return info.alphaType() == kPremul_SkAlphaType ? SourceAlpha::Premultiplied
                                                 : SourceAlpha::Straight;
}

// Gives parts of a frame's rows at four bytes a pixel, converting only where it has to.
class RowReader {
 public:
  RowReader(const Frame& frame, bool premultiply)
      : frame_(frame),
        premultiply_(premultiply && frame.info().alphaType() == kUnpremul_SkAlphaType) {}

  const uint8_t* operator()(int x, int y, int count) {
    const uint8_t* pixels = frame_.at(x, y);
    const bool isRgb = frame_.format() == PixelFormat::Rgb888;
    if (!isRgb && (!premultiply_ || kernels::isOpaque(pixels, count))) return pixels;
    row_.resize(size_t{4} * count);
    if (isRgb) {
      kernels::addAlpha(row_.data(), pixels, count);
    } else {
      std::memcpy(row_.data(), pixels, row_.size());
      kernels::premultiply(row_.data(), count);
    }
    return row_.data();
  }

 private:
  const Frame& frame_;
  const bool premultiply_;
  std::vector<uint8_t> row_;
};

}  // namespace

void DirectLayer::blendMask(const SkPixmap& mask, const SkIRect& part, SkIPoint place,
                            const SkColor4f& color) const {
  SkIRect area = SkIRect::MakePtSize(place, part.size());
  if (!area.intersect(visible)) return;
  auto premultiplied = color.premul();
  if (pixels.colorType() == kBGRA_8888_SkColorType) std::swap(premultiplied.fR, premultiplied.fB);
  const SkIPoint from = part.topLeft() + (area.topLeft() - place);
  const int room = std::min(visible.right() - area.left(), mask.width() - from.x());
  kernels::blendMask(
      {at(area.left(), area.top()), pixels.rowBytes(), mask.addr8(from.x(), from.y()),
       mask.rowBytes(), size_t(area.width()), size_t(area.height()), size_t(room)},
      premultiplied.toBytes_RGBA());
}

std::optional<DirectLayer> directLayer(Target& target, const SkColorSpace* space,
                                       const SkPaint* paint) {
  SkCanvas& canvas = target.canvas();
  if (target.keepsCommands() || !canvas.isClipRect() || (paint && !isOnlyAlpha(*paint)) ||
      canvas.getTopProps().isAlwaysDither()) {
    return std::nullopt;
  }
  if (SkSurface* surface = target.surface()) {
    surface->notifyContentWillChange(SkSurface::kRetain_ContentChangeMode);
  }
  SkImageInfo info;
  size_t rowBytes = 0;
  SkIPoint origin;
  void* pixels = canvas.accessTopLayerPixels(&info, &rowBytes, &origin);
  if (!pixels || !is8888(info.colorType()) || info.alphaType() == kUnpremul_SkAlphaType ||
      !needsNoConversion(space, info.colorSpace())) {
    return std::nullopt;
  }
  SkIRect visible = info.bounds().makeOffset(origin);
  if (!visible.intersect(canvas.getDeviceClipBounds())) visible.setEmpty();
  return DirectLayer{{info, pixels, rowBytes}, origin, visible};
}

kernels::Enlarger enlargerFor(SkISize source, const SkMatrix& toDevice, const SkIRect& area,
                              kernels::Enlarger::Source rows) {
  auto axis = [](int size, int first, double offset, double scale) {
    return kernels::Enlarger::Axis{size, (first + 0.5 - offset) / scale, 1 / scale};
  };
  return {axis(source.width(), area.left(), toDevice.getTranslateX(), toDevice.getScaleX()),
          axis(source.height(), area.top(), toDevice.getTranslateY(), toDevice.getScaleY()),
          area.width(), std::move(rows)};
}

bool drawDirectly(Target& target, const Frame& frame, const SkMatrix& toDevice,
                  const SkPaint* paint) {
  const SkImageInfo& info = frame.info();
  const auto direct = directLayer(target, info.colorSpace(), paint);
  if (!direct || !is8888(info.colorType()) || frame.sharesMemoryWith(direct->pixels)) return false;
  const SkPixmap& layer = direct->pixels;

  const bool isEnlarged = !toDevice.isTranslate();
  const SkRect bounds = toDevice.mapRect(SkRect::Make(info.dimensions()));
  SkIRect area = bounds.round();
  const bool hasSoftEdges = paint && paint->isAntiAlias() && SkRect::Make(area) != bounds;
  if (isEnlarged && (hasSoftEdges || info.width() < 2 || info.height() < 2)) return false;

  kernels::Blend blend{alphaOf(info), info.colorType() != layer.colorType(),
                       paint ? paint->getAlpha() : uint8_t{255}};
  // Skia has a quick loop of its own for this one, and that loop rounds differently.
  if (!isEnlarged && blend.opacity != 255 && blend.alpha != SourceAlpha::Straight &&
      !blend.swapRedAndBlue) {
    return false;
  }

  const SkIPoint corner = area.topLeft();
  if (!area.intersect(direct->visible)) return true;

  auto blendRows = [&](auto sourceRow) {
    for (int y = 0; y < area.height(); ++y) {
      kernels::blendRow(direct->at(area.left(), area.top() + y), sourceRow(y), area.width(), blend);
    }
  };

  RowReader reader(frame, isEnlarged);
  if (!isEnlarged) {
    const SkIPoint skipped = area.topLeft() - corner;
    blendRows([&](int y) { return reader(skipped.x(), skipped.y() + y, area.width()); });
    return true;
  }

  auto enlarger = enlargerFor(info.dimensions(), toDevice, area, std::ref(reader));
  if (blend.alpha == SourceAlpha::Straight) blend.alpha = SourceAlpha::Premultiplied;
  blendRows([&](int y) { return enlarger.row(y); });
  return true;
}

}  // namespace sd
