#include <cmath>

#include "image/image.h"
#include "raster/direct_draw.h"

namespace sd {
namespace {

struct Options {
  std::optional<size_t> rowBytes;
  std::optional<double> targetWidth;
  std::optional<double> targetHeight;
  SkAlphaType alphaType = kUnpremul_SkAlphaType;
  sk_sp<SkColorSpace> colorSpace;
  std::optional<SkSamplingOptions> sampling;
  std::optional<SkPaint> paint;
};

SkSize targetSize(SkISize natural, const Options& options) {
  const auto width = options.targetWidth, height = options.targetHeight;
  for (auto [name, side] :
       {std::pair{"options.targetWidth", width}, {"options.targetHeight", height}}) {
    if (side && !(*side > 0 && *side <= kMaxSide)) {
      throw RangeError{name, "above 0 and at most " + std::to_string(kMaxSide), *side};
    }
  }
  auto follow = [](double given, int givenNatural, int otherNatural) {
    return static_cast<float>(std::max(1.0, std::trunc(given * otherNatural / givenNatural)));
  };
  if (width && height) return SkSize::Make(*width, *height);
  if (width) return SkSize::Make(*width, follow(*width, natural.width(), natural.height()));
  if (height) return SkSize::Make(follow(*height, natural.height(), natural.width()), *height);
  return SkSize::Make(natural);
}

// Whether floats hold every pixel position that the matrix gives the frame.
bool isModerate(const SkMatrix& toDevice, SkISize size) {
  constexpr float kReach = 1 << 23;
  return SkRect{-kReach, -kReach, kReach, kReach}.contains(toDevice.mapRect(SkRect::Make(size)));
}

bool isWhole(float value) { return value == std::floor(value); }

// Converts a little at a time, so that nothing the size of the frame is allocated.
void drawInBands(SkCanvas& canvas, const Frame& frame, const SkMatrix& toDevice,
                 const SkPaint* paint) {
  constexpr size_t kBandBytes = 128 << 10;
  const auto [width, height] = frame.info().dimensions();
  const int bandRows = std::clamp<size_t>(kBandBytes / frame.info().minRowBytes(), 1, height);
  const PixelBuffer buffer(frame.info().makeWH(width, bandRows));
  SkAutoCanvasRestore restore(&canvas, true);
  canvas.setMatrix(toDevice);
  for (int top = 0; top < height; top += bandRows) {
    const SkPixmap band(frame.info().makeWH(width, std::min(bandRows, height - top)),
                        buffer.pixmap.addr(), buffer.pixmap.rowBytes());
    if (canvas.quickReject(SkRect::Make(band.bounds().makeOffset(0, top)))) continue;
    frame.convertRows(top, band);
    canvas.drawImage(viewAsImage(band), 0, top, {}, paint);
  }
}

sk_sp<SkImage> convertedCopy(const Frame& frame) {
  const SkImageInfo& info = frame.info();
  const PixelBuffer buffer(info.isOpaque() ? info : info.makeAlphaType(kPremul_SkAlphaType));
  frame.convertRows(0, buffer.pixmap);
  return SkImages::RasterFromData(buffer.pixmap.info(), buffer.data, buffer.pixmap.rowBytes());
}

void drawPixels(Target& target, SkPoint at, const Frame& frame, const Options& options) {
  SkCanvas& canvas = target.canvas();
  const SkISize size = frame.info().dimensions();
  const SkSize scaled = targetSize(size, options);
  const SkPaint* paint = pointerTo(options.paint);
  SkRect destination = SkRect::MakeXYWH(at.x(), at.y(), scaled.width(), scaled.height());

  SkMatrix toDevice = canvas.getTotalMatrix();
  toDevice.preTranslate(at.x(), at.y());
  toDevice.preScale(scaled.width() / size.width(), scaled.height() / size.height());
  const bool isUnscaled = toDevice.isTranslate() && isModerate(toDevice, size);

  // At natural size the default is exact, so it moves to the nearest whole device pixel.
  if (SkMatrix toLocal;
      isUnscaled && !options.sampling && canvas.getTotalMatrix().invert(&toLocal)) {
    const SkPoint exact{toDevice.getTranslateX(), toDevice.getTranslateY()};
    const SkPoint whole{std::floor(exact.x() + 0.5f), std::floor(exact.y() + 0.5f)};
    destination.offset(toLocal.mapVector(whole - exact));
    toDevice.setTranslate(whole);
  }

  // A recording may be replayed at any scale. Skia drops the filter when it turns out to be 1.
  const SkSamplingOptions smooth(SkFilterMode::kLinear, SkMipmapMode::kLinear);
  const SkSamplingOptions sampling = options.sampling.value_or(smooth);
  const bool isAligned = isUnscaled && isWhole(toDevice.getTranslateX()) &&
                         isWhole(toDevice.getTranslateY()) && sampling.cubic.B == 0;
  const bool isEnlarged = toDevice.isScaleTranslate() && !toDevice.isTranslate() &&
                          toDevice.getScaleX() >= 1 && toDevice.getScaleY() >= 1 &&
                          sampling.filter == SkFilterMode::kLinear && isModerate(toDevice, size);
  if ((isAligned || isEnlarged) && drawDirectly(target, frame, toDevice, paint)) return;

  SkPixmap ownPixels;
  const bool mustCopy = target.keepsCommands() ||
                        (canvas.peekPixels(&ownPixels) && frame.sharesMemoryWith(ownPixels));
  const bool isPointwise =
      isAligned && !(paint && (paint->getImageFilter() || paint->getMaskFilter()));
  const bool isFiltered = !isAligned && sampling != SkSamplingOptions();

  sk_sp<SkImage> image;
  if (const auto view = mustCopy ? std::nullopt : frame.view(isFiltered)) {
    image = viewAsImage(*view);
  } else if (!mustCopy && isPointwise) {
    return drawInBands(canvas, frame, toDevice, paint);
  } else {
    image = convertedCopy(frame);
    if (target.keepsCommands()) target.addCost(image->imageInfo().computeMinByteSize());
  }
  canvas.drawImageRect(image, SkRect::Make(size), destination,
                       isAligned && !mustCopy ? SkSamplingOptions() : sampling, paint,
                       SkCanvas::kFast_SrcRectConstraint);
}

}  // namespace

template <>
inline constexpr auto kFields<Options> =
    std::tuple{optionalField("rowBytes", &Options::rowBytes),
               optionalField("targetWidth", &Options::targetWidth),
               optionalField("targetHeight", &Options::targetHeight),
               optionalField("alphaType", &Options::alphaType),
               optionalField("colorSpace", &Options::colorSpace),
               optionalField("sampling", &Options::sampling),
               optionalField("paint", &Options::paint)};

namespace {

using Side = Int<1, kMaxSide>;

const Group drawPixelsGroup("drawPixels", [](Functions& f) {
  f.def("drawPixels(this, at, bytes, width, height, pixelFormat, options)",
        [](Target& target, SkPoint at, const Bytes& bytes, Side width, Side height,
           PixelFormat format, std::optional<Options> given) {
    const Options options = std::move(given).value_or(Options());
    const Frame frame(bytes, {width, height}, format, options.rowBytes, options.alphaType,
                      options.colorSpace);
    drawPixels(target, at, frame, options);
  });
});

}  // namespace
}  // namespace sd
