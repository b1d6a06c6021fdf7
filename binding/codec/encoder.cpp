#include "codec/encoder.h"

#include <algorithm>
#include <cstring>
#include <string>

#include "codec/formats/png_writer.h"
#include "codec/writers/avif_writer.h"
#include "codec/writers/byte_stream.h"
#include "codec/writers/density.h"
#include "codec/writers/gif_writer.h"
#include "codec/writers/jpeg_writer.h"
#include "codec/writers/palette_png.h"
#include "codec/writers/webp_writer.h"
#include "include/core/SkColorSpace.h"
#include "include/encode/SkICC.h"
#include "include/encode/SkPngEncoder.h"
#include "kernels/rows.h"
#include "pixels/pixels.h"

namespace sd::codec {
namespace {

using File = std::vector<uint8_t>;

constexpr int kUsualQuality = 80;
constexpr int kUsualAvifQuality = 50;  // As in sharp.
constexpr int kUsualAvifEffort = 3;

template <class T>
T valueOr(const auto& setting, T usual) {
  return setting ? static_cast<T>(*setting) : usual;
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

// Without a colour space to convert to, the pixels keep their own.
RgbaPicture pictureOf(const SkPixmap& pixels, sk_sp<SkColorSpace> space = nullptr) {
  const auto info = straightRgba(pixels.info()).makeWH(pixels.width(), 1).makeColorSpace(space);
  return {pixels.width(), pixels.height(), [pixels, info](int y, uint32_t* row) {
    convert(pixels, {info, row, info.minRowBytes()}, y);
  }};
}

// Empty for sRGB: files without a profile are that, and are smaller.
File iccOf(const SkPixmap& pixels) {
  const SkColorSpace* space = pixels.colorSpace();
  if (!space || space->isSRGB()) return {};
  skcms_ICCProfile profile;
  space->toProfile(&profile);
  const auto icc = SkWriteICCProfile(profile.trc[0].parametric, profile.toXYZD50);
  return {icc->bytes(), icc->bytes() + icc->size()};
}

SkISize chromaBlockOf(Subsampling subsampling) {
  if (subsampling == Subsampling::None) return {1, 1};
  return {2, subsampling == Subsampling::Across ? 1 : 2};
}

PaletteOptions paletteOf(const EncodeSettings& settings) {
  PaletteOptions options;
  if (const auto& given = settings.givenPalette; given && settings.format == OutputFormat::Png) {
    options.given.resize(std::min<size_t>(given->size() / 4, options.colors));
    given->copyRange(0, 4 * options.given.size(), options.given.data());
    options.dither = 0;
  }
  options.colors = valueOr(settings.colors, options.colors);
  options.dither = valueOr(settings.dither, options.dither);
  return options;
}

bool hasDeepSamples(SkColorType type) {
  return SkColorTypeBytesPerPixel(type) > 4 || type == kRGBA_1010102_SkColorType ||
         type == kBGRA_1010102_SkColorType || type == kRGB_101010x_SkColorType ||
         type == kBGR_101010x_SkColorType;
}

// Skia's encoder is slower than ours, but writes 16 bits a sample.
File encodeDeepPng(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  SkPngEncoder::Options options;
  if (settings.compressionLevel) options.fZLibLevel = *settings.compressionLevel;
  const SkAlphaType alpha = pixels.isOpaque() ? kOpaque_SkAlphaType : kUnpremul_SkAlphaType;
  const PixelBuffer floats(pixels.info().makeColorType(kRGBA_F32_SkColorType).makeAlphaType(alpha));
  convert(pixels, floats.pixmap);
  return collectFile("PNG", cancel, [&](SkWStream* file) {
    return SkPngEncoder::Encode(file, floats.pixmap, options);
  });
}

File encodePng(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  const File icc = iccOf(pixels);
  PngPicture picture;
  picture.width = pixels.width();
  picture.height = pixels.height();
  picture.srgb = pixels.colorSpace() && icc.empty();
  picture.icc = icc;
  if (settings.palette) {
    return writePalettePng(quantize(pictureOf(pixels), paletteOf(settings), cancel), picture,
                           settings.compressionLevel, settings.backgroundIndex);
  }
  if (hasDeepSamples(pixels.colorType())) return encodeDeepPng(pixels, settings, cancel);

  // A grey PNG may not carry the RGB profile that Skia writes.
  const bool gray = pixels.colorType() == kGray_8_SkColorType && icc.empty();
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
  return writePng(picture, settings.compressionLevel, cancel);
}

File encodeJpeg(const SkPixmap& source, const EncodeSettings& settings, const Cancel& cancel) {
  SkPixmap pixels = source;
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
  return writeJpeg(
      pixels,
      {.quality = valueOr(settings.quality, kUsualQuality),
       .chromaBlock = chromaBlockOf(settings.chromaSubsampling.value_or(Subsampling::Both)),
       .progressive = settings.progressive,
       .icc = iccOf(pixels)},
      cancel);
}

File encodeWebp(const SkPixmap& source, const EncodeSettings& settings, const Cancel& cancel) {
  SkPixmap pixels = source;
  // Skia would make this copy too, but aborts if it cannot.
  std::optional<PixelBuffer> straight;
  if (pixels.info() != straightRgba(pixels.info())) {
    straight.emplace(straightRgba(pixels.info()));
    convert(pixels, straight->pixmap);
    pixels = straight->pixmap;
  }
  if (pixels.colorSpace() && pixels.colorSpace()->isSRGB()) pixels.setColorSpace(nullptr);
  return writeWebp(pixels, valueOr(settings.quality, kUsualQuality), settings.lossless, cancel);
}

File encodeGif(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  return writeGif(srgbPictureOf(pixels), paletteOf(settings), cancel);
}

File encodeAvif(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  const int quality = valueOr(settings.quality, kUsualAvifQuality);
  const int effort = valueOr(settings.effort, kUsualAvifEffort);
  const Subsampling subsampling = settings.chromaSubsampling.value_or(Subsampling::None);
  const bool gray = subsampling == Subsampling::Gray && !settings.lossless;
  // A grey picture may not carry the RGB profile that Skia writes.
  return writeAvif(gray ? srgbPictureOf(pixels) : pictureOf(pixels),
                   {.color = {quality, effort, settings.lossless},
                    .alpha = {valueOr(settings.alphaQuality, quality), effort, settings.lossless},
                    .chromaBlock = chromaBlockOf(subsampling),
                    .gray = gray,
                    .icc = gray ? File() : iccOf(pixels),
                    .exif = settings.density ? densityExif(*settings.density) : File()},
                   cancel);
}

struct Writer {
  const char* name;
  int longestSide;
  File (*encode)(const SkPixmap&, const EncodeSettings&, const Cancel&);
};

const Writer& writerOf(OutputFormat format) {
  // PNG and AVIF themselves allow more, but libpng and sharp, which read them, do not.
  static constexpr Writer kWriters[] = {{"PNG", 1'000'000, encodePng},
                                        {"JPEG", 65500, encodeJpeg},
                                        {"WebP", 16383, encodeWebp},
                                        {"GIF", 65535, encodeGif},
                                        {"AVIF", 16384, encodeAvif}};
  return kWriters[static_cast<int>(format)];
}

void setDensity(File& file, OutputFormat format, float density, SkISize size) {
  switch (format) {
    case OutputFormat::Png:
      return setPngDensity(file, density);
    case OutputFormat::Jpeg:
      return setJpegDensity(file, density);
    case OutputFormat::Webp:
      return setWebpDensity(file, density, size.width(), size.height());
    case OutputFormat::Gif:   // It has no place for one.
    case OutputFormat::Avif:  // Its writer has recorded it.
      return;
  }
}

}  // namespace

sk_sp<SkData> toData(std::vector<uint8_t> bytes) {
  auto* owner = new std::vector<uint8_t>(std::move(bytes));
  const auto release = [](const void*, void* kept) { delete static_cast<decltype(owner)>(kept); };
  return SkData::MakeWithProc(owner->data(), owner->size(), release, owner);
}

const char* nameOf(OutputFormat format) { return writerOf(format).name; }

RgbaPicture srgbPictureOf(const SkPixmap& pixels) {
  return pictureOf(pixels, SkColorSpace::MakeSRGB());
}

std::array<uint8_t, 4> toPixel(SkColor4f color, sk_sp<SkColorSpace> space) {
  std::array<uint8_t, 4> pixel = {};
  const auto info = SkImageInfo::Make(1, 1, kRGBA_F32_SkColorType, kUnpremul_SkAlphaType,
                                      SkColorSpace::MakeSRGB());
  convert({info, &color, sizeof color},
          {straightRgba(info).makeColorSpace(std::move(space)), pixel.data(), pixel.size()});
  return pixel;
}

void checkEncodable(SkISize size, OutputFormat format) {
  const auto [name, longestSide, encode] = writerOf(format);
  if (size.width() <= longestSide && size.height() <= longestSide) return;
  throw Error(Code::Limit, std::string(name) + " cannot hold " + std::to_string(size.width()) +
                               "x" + std::to_string(size.height()) +
                               " pixels: its longest side is " + std::to_string(longestSide));
}

sk_sp<SkData> encode(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel) {
  checkEncodable(pixels.dimensions(), settings.format);
  File file = writerOf(settings.format).encode(pixels, settings, cancel);
  cancel.check();
  if (settings.density) setDensity(file, settings.format, *settings.density, pixels.dimensions());
  return toData(std::move(file));
}

std::unique_ptr<FrameWriter> startFrames(SkISize size, int repetitions,
                                         const EncodeSettings& settings) {
  checkEncodable(size, settings.format);
  if (settings.format == OutputFormat::Gif) {
    return startGifFrames(size, repetitions, paletteOf(settings));
  }
  return startWebpFrames(size, repetitions, valueOr(settings.quality, kUsualQuality),
                         settings.lossless);
}

}  // namespace sd::codec
