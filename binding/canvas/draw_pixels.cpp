#include <cmath>

#include "image/even_out.h"
#include "image/image.h"
#include "pixels/yuv.h"
#include "raster/routes.h"

namespace sd {
namespace {

struct Options : FrameOptions {
  std::optional<double> targetWidth;
  std::optional<double> targetHeight;
  std::optional<SkSamplingOptions> sampling;
  std::optional<SkPaint> paint;
};

// The same, read with the options that only YUV has. Other formats ignore those, whatever they
// hold.
struct YuvOptions : Options {};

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

// Whether the matrix at most moves, mirrors and makes quarter turns.
bool keepsPixels(const SkMatrix& m) {
  return m.rectStaysRect() && std::abs(m.getScaleX() + m.getSkewX()) == 1 &&
         std::abs(m.getScaleY() + m.getSkewY()) == 1;
}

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
  return asImage(buffer);
}

// Where a frame goes.
struct Place {
  SkRect destination;
  SkMatrix toDevice;
  // Whether each of its pixels lands on exactly one of the device.
  bool isExact = false;
};

Place placeOf(const SkCanvas& canvas, SkPoint at, SkISize size, const Options& options) {
  const SkSize scaled = targetSize(size, options);
  Place place{SkRect::MakeXYWH(at.x(), at.y(), scaled.width(), scaled.height()),
              canvas.getTotalMatrix()};
  SkMatrix& toDevice = place.toDevice;
  toDevice.preTranslate(at.x(), at.y());
  toDevice.preScale(scaled.width() / size.width(), scaled.height() / size.height());
  if (!keepsPixels(toDevice) || !isModerate(toDevice, size)) return place;

  const SkPoint exact{toDevice.getTranslateX(), toDevice.getTranslateY()};
  const SkPoint whole{std::floor(exact.x() + 0.5f), std::floor(exact.y() + 0.5f)};
  // At natural size the default is exact, so it moves to the nearest whole device pixel.
  if (SkMatrix toLocal; !options.sampling && canvas.getTotalMatrix().invert(&toLocal)) {
    place.destination.offset(toLocal.mapVector(whole - exact));
    toDevice.setTranslateX(whole.x()).setTranslateY(whole.y());
    place.isExact = true;
  } else {
    place.isExact = whole == exact && (!options.sampling || options.sampling->cubic.B == 0);
  }
  return place;
}

bool drawWithKernels(Target& target, const Frame& frame, const Place& place,
                     const Options& options) {
  const SkPaint paint = options.paint.value_or(SkPaint());
  const SkMatrix& toDevice = place.toDevice;
  const bool isBilinear =
      options.sampling && options.sampling->filter == SkFilterMode::kLinear &&
      (options.sampling->mipmap == SkMipmapMode::kNone || toDevice.getMinScale() >= 1);
  if (options.sampling && !isBilinear && !place.isExact) return false;
  // Skia has a quick loop of its own for this one, and that loop rounds differently.
  SkCanvas& canvas = target.canvas();
  if (place.isExact && toDevice.isTranslate() && paint.getAlpha() != 255 && canvas.isClipRect() &&
      frame.info().alphaType() != kUnpremul_SkAlphaType &&
      frame.info().colorType() == canvas.imageInfo().colorType()) {
    return false;
  }
  return raster::drawFrame(target, frame, place.destination, toDevice,
                           isBilinear ? kernels::Filter::Bilinear : kernels::Filter::Tent, paint);
}

void drawWithSkia(Target& target, const Frame& frame, const Place& place, const Options& options) {
  SkCanvas& canvas = target.canvas();
  const SkPaint* paint = pointerTo(options.paint);
  // A recording may be replayed at any scale. Skia drops the filter when it turns out to be 1.
  const SkSamplingOptions smooth(SkFilterMode::kLinear, SkMipmapMode::kLinear);
  const SkSamplingOptions sampling = options.sampling.value_or(smooth);
  SkPixmap ownPixels;
  const bool mustCopy = target.keepsCommands() ||
                        (canvas.peekPixels(&ownPixels) && frame.sharesMemoryWith(ownPixels));
  const bool isPointwise =
      place.isExact && !(paint && (paint->getImageFilter() || paint->getMaskFilter()));
  const bool isFiltered = !place.isExact && sampling != SkSamplingOptions();

  const auto view = mustCopy ? std::nullopt : frame.view(isFiltered);
  if (!view && !mustCopy && isPointwise) return drawInBands(canvas, frame, place.toDevice, paint);
  sk_sp<SkImage> image = view ? viewAsImage(*view) : convertedCopy(frame);
  if (!options.sampling && !place.toDevice.hasPerspective()) {
    image = evenedOut(std::move(image), place.toDevice);
  }
  if (target.keepsCommands()) target.addCost(image->imageInfo().computeMinByteSize());
  canvas.drawImageRect(image, SkRect::Make(image->dimensions()), place.destination,
                       place.isExact && !mustCopy ? SkSamplingOptions() : sampling, paint,
                       SkCanvas::kFast_SrcRectConstraint);
}

using Side = Int<1, kMaxSide>;

template <class Given>
constexpr auto kDraw = [](Target& target, SkPoint at, const Bytes& bytes, Side width, Side height,
                          PixelFormat format, std::optional<Given> given) {
  const Options options = std::move(given).value_or(Given());
  const Frame frame(bytes, {width, height}, format, options);
  const Place place = placeOf(target.canvas(), at, {width, height}, options);
  if (!drawWithKernels(target, frame, place, options)) drawWithSkia(target, frame, place, options);
};

}  // namespace

template <>
inline constexpr auto kFields<PlaneLayout> =
    std::tuple{field("offset", &PlaneLayout::offset), field("stride", &PlaneLayout::stride)};

template <>
inline constexpr auto kFields<Options> =
    std::tuple{optionalField("rowBytes", &Options::rowBytes),
               optionalField("targetWidth", &Options::targetWidth),
               optionalField("targetHeight", &Options::targetHeight),
               optionalField("alphaType", &Options::alphaType),
               optionalField("colorSpace", &Options::colorSpace),
               optionalField("sampling", &Options::sampling),
               optionalField("paint", &Options::paint)};

template <>
inline constexpr auto kFields<YuvOptions> = std::tuple_cat(
    kFields<Options>, std::tuple{optionalField("yuvColorSpace", &Options::yuvColorSpace),
                                 optionalField("layout", &Options::layout)});

namespace {

const Group drawPixelsGroup("drawPixels", [](Functions& f) {
  f.def("drawPixels(this, at, bytes, width, height, pixelFormat, options)", kDraw<Options>);
  f.def("drawYuv(this, at, bytes, width, height, pixelFormat, options)", kDraw<YuvOptions>);
});

}  // namespace
}  // namespace sd
