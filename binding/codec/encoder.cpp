#include "codec/encoder.h"

#include <algorithm>
#include <cstring>
#include <string>

#include "codec/density.h"
#include "codec/formats/png_writer.h"
#include "include/core/SkColorSpace.h"
#include "include/core/SkStream.h"
#include "include/encode/SkEncoder.h"
#include "include/encode/SkICC.h"
#include "include/encode/SkJpegEncoder.h"
#include "include/encode/SkPngEncoder.h"
#include "include/encode/SkWebpEncoder.h"
#include "kernels/rows.h"
#include "pixels/pixels.h"

namespace sd::codec {
namespace {

struct FormatFacts {
  const char* name;
  int longestSide;
};

FormatFacts factsOf(OutputFormat format) {
  // PNG itself allows more, but libpng, which most programs read it with, does not.
  constexpr FormatFacts kFacts[] = {{"PNG", 1'000'000}, {"JPEG", 65500}, {"WebP", 16383}};
  return kFacts[static_cast<int>(format)];
}

bool isFourBytes(const SkPixmap& pixels) {
  return pixels.colorType() == kRGBA_8888_SkColorType ||
         pixels.colorType() == kBGRA_8888_SkColorType;
}

const uint8_t* rowOf(const SkPixmap& pixels, int y) {
  return static_cast<const uint8_t*>(pixels.addr(0, y));
}

bool isOpaque(const SkPixmap& pixels) {
  if (pixels.isOpaque()) return true;
  if (!isFourBytes(pixels)) return false;
  for (int y = 0; y < pixels.height(); y++) {
    if (!kernels::isOpaque(rowOf(pixels, y), pixels.width())) return false;
  }
  return true;
}

SkImageInfo straightRgba(const SkImageInfo& info) {
  return info.makeColorType(kRGBA_8888_SkColorType).makeAlphaType(kUnpremul_SkAlphaType);
}

void convert(const SkPixmap& from, const SkPixmap& to, int top = 0) {
  if (!from.readPixels(to, 0, top)) throw Error(Code::Encode, "These pixels cannot be encoded");
}

// Files without a profile are sRGB, and are smaller.
SkPixmap withoutSrgbTag(SkPixmap pixels) {
  if (pixels.colorSpace() && pixels.colorSpace()->isSRGB()) pixels.setColorSpace(nullptr);
  return pixels;
}

// Collects an encoder's output, and stops the encoder by refusing it.
class Output final : public SkWStream {
 public:
  explicit Output(const Cancel& cancel) : cancel_(cancel) {}

  bool write(const void* data, size_t size) override {
    try {
      const auto* start = static_cast<const uint8_t*>(data);
      bytes.insert(bytes.end(), start, start + size);
    } catch (const std::bad_alloc&) {
      return false;
    }
    return !mayRefuse || !cancel_.requested();
  }
  size_t bytesWritten() const override { return bytes.size(); }

  std::vector<uint8_t> bytes;
  bool mayRefuse = true;

 private:
  const Cancel& cancel_;
};

bool hasDeepSamples(SkColorType type) {
  return SkColorTypeBytesPerPixel(type) > 4 || type == kRGBA_1010102_SkColorType ||
         type == kBGRA_1010102_SkColorType || type == kRGB_101010x_SkColorType ||
         type == kBGR_101010x_SkColorType;
}

// Skia's encoder is slower than ours, but writes 16 bits a sample.
bool encodeDeepPng(Output& output, const SkPixmap& pixels, const EncodeSettings& settings) {
  SkPngEncoder::Options options;
  if (settings.compressionLevel) options.fZLibLevel = *settings.compressionLevel;
  const SkAlphaType alpha = pixels.isOpaque() ? kOpaque_SkAlphaType : kUnpremul_SkAlphaType;
  const PixelBuffer floats(pixels.info().makeColorType(kRGBA_F32_SkColorType).makeAlphaType(alpha));
  convert(pixels, floats.pixmap);
  return SkPngEncoder::Encode(&output, floats.pixmap, options);
}

bool encodePng(Output& output, const SkPixmap& pixels, const EncodeSettings& settings,
               const Cancel& cancel) {
  if (hasDeepSamples(pixels.colorType())) return encodeDeepPng(output, pixels, settings);
  const SkColorSpace* space = pixels.colorSpace();
  PngPicture picture;
  picture.width = pixels.width();
  picture.height = pixels.height();
  picture.srgb = space && space->isSRGB();
  sk_sp<SkData> icc;
  if (space && !picture.srgb) {
    skcms_ICCProfile profile;
    space->toProfile(&profile);
    icc = SkWriteICCProfile(profile.trc[0].parametric, profile.toXYZD50);
    picture.icc = {icc->bytes(), icc->size()};
  }

  // A grey PNG may not carry the RGB profile that Skia writes.
  const bool gray = pixels.colorType() == kGray_8_SkColorType && !icc;
  picture.color = gray ? PngColor::Gray : isOpaque(pixels) ? PngColor::Rgb : PngColor::Rgba;
  const SkImageInfo rowInfo = straightRgba(pixels.info()).makeWH(pixels.width(), 1);
  std::vector<uint8_t> scratch(rowInfo.minRowBytes());
  picture.getRow = [&](int y, uint8_t* row) {
    if (gray) {
      std::memcpy(row, rowOf(pixels, y), pixels.width());
    } else if (picture.color == PngColor::Rgba) {
      convert(pixels, {rowInfo, row, scratch.size()}, y);
    } else if (isFourBytes(pixels)) {
      const bool bgra = pixels.colorType() == kBGRA_8888_SkColorType;
      kernels::dropAlpha(row, rowOf(pixels, y), pixels.width(), bgra);
    } else {
      convert(pixels, {rowInfo, scratch.data(), scratch.size()}, y);
      kernels::dropAlpha(row, scratch.data(), pixels.width(), false);
    }
  };
  output.bytes = writePng(picture, settings.compressionLevel, cancel);
  return true;
}

bool encodeJpeg(Output& output, SkPixmap pixels, const EncodeSettings& settings,
                const Cancel& cancel) {
  std::optional<PixelBuffer> flat;
  if (!isFourBytes(pixels) || !isOpaque(pixels)) {
    flat.emplace(straightRgba(pixels.info()));
    convert(pixels, flat->pixmap);
    pixels = flat->pixmap;
    auto background = toPixel(settings.background, pixels.refColorSpace());
    kernels::blendOver(background.data(), 1, toPixel(SkColors::kWhite, nullptr).data());
    kernels::blendOver(static_cast<uint8_t*>(pixels.writable_addr()),
                       static_cast<size_t>(pixels.width()) * pixels.height(), background.data());
  }
  pixels.reset(pixels.info().makeAlphaType(kOpaque_SkAlphaType), pixels.addr(), pixels.rowBytes());
  SkJpegEncoder::Options options;
  options.fQuality = settings.quality;
  options.fDownsample = static_cast<SkJpegEncoder::Downsample>(settings.chromaSubsampling.value);
  // libjpeg reports a refused write on stderr as a full disk, so this stops between strips instead.
  output.mayRefuse = false;
  pixels = withoutSrgbTag(pixels);
  const auto encoder = SkJpegEncoder::Make(&output, pixels, options);
  constexpr int kStrip = 64;
  for (int y = 0; y < pixels.height(); y += kStrip) {
    cancel.check();
    if (!encoder || !encoder->encodeRows(std::min(kStrip, pixels.height() - y))) return false;
  }
  return true;
}

bool encodeWebp(Output& output, SkPixmap pixels, const EncodeSettings& settings) {
  // Skia would make this copy too, but aborts if it cannot.
  std::optional<PixelBuffer> straight;
  if (pixels.info() != straightRgba(pixels.info())) {
    straight.emplace(straightRgba(pixels.info()));
    convert(pixels, straight->pixmap);
    pixels = straight->pixmap;
  }
  // For lossless WebP, Skia's quality is the effort spent.
  constexpr float kEffort = 75;
  using enum SkWebpEncoder::Compression;
  return SkWebpEncoder::Encode(
      &output, withoutSrgbTag(pixels),
      {settings.lossless ? kLossless : kLossy,
       settings.lossless ? kEffort : static_cast<float>(settings.quality)});
}

void setDensity(std::vector<uint8_t>& file, OutputFormat format, float density, SkISize size) {
  switch (format) {
    case OutputFormat::Png:
      return setPngDensity(file, density);
    case OutputFormat::Jpeg:
      return setJpegDensity(file, density);
    case OutputFormat::Webp:
      return setWebpDensity(file, density, size.width(), size.height());
  }
}

sk_sp<SkData> toData(std::vector<uint8_t> bytes) {
  auto* owner = new std::vector<uint8_t>(std::move(bytes));
  const auto release = [](const void*, void* kept) { delete static_cast<decltype(owner)>(kept); };
  return SkData::MakeWithProc(owner->data(), owner->size(), release, owner);
}

}  // namespace

std::array<uint8_t, 4> toPixel(SkColor4f color, sk_sp<SkColorSpace> space) {
  std::array<uint8_t, 4> pixel = {};
  const auto info = SkImageInfo::Make(1, 1, kRGBA_F32_SkColorType, kUnpremul_SkAlphaType,
                                      SkColorSpace::MakeSRGB());
  convert({info, &color, sizeof color},
          {straightRgba(info).makeColorSpace(std::move(space)), pixel.data(), pixel.size()});
  return pixel;
}

void checkEncodable(SkISize size, OutputFormat format) {
  const auto [name, longestSide] = factsOf(format);
  if (size.width() <= longestSide && size.height() <= longestSide) return;
  throw Error(Code::Limit, std::string(name) + " cannot hold " + std::to_string(size.width()) +
                               "x" + std::to_string(size.height()) +
                               " pixels: its longest side is " + std::to_string(longestSide));
}

sk_sp<SkData> encode(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  checkEncodable(pixels.dimensions(), settings.format);
  Output output(cancel);
  const bool encoded =
      settings.format == OutputFormat::Png    ? encodePng(output, pixels, settings, cancel)
      : settings.format == OutputFormat::Jpeg ? encodeJpeg(output, pixels, settings, cancel)
                                              : encodeWebp(output, pixels, settings);
  cancel.check();
  if (encoded && settings.density)
    setDensity(output.bytes, settings.format, *settings.density, pixels.dimensions());
  if (encoded) return toData(std::move(output.bytes));
  throw Error(Code::Encode, std::string("The ") + factsOf(settings.format).name +
                                " encoder failed, most likely for lack of memory");
}

}  // namespace sd::codec
