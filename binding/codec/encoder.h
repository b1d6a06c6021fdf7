#pragma once

#include <array>
#include <memory>
#include <optional>

#include "codec/writers/frame_writer.h"
#include "include/core/SkData.h"
#include "include/core/SkPixmap.h"
#include "support/args/ranges.h"
#include "support/binding.h"
#include "support/cancel.h"
#include "support/skia_handles.h"

namespace sd::codec {

// In the order of OUTPUT_FORMATS in src/codec/encode.ts.
enum class OutputFormat { Png, Jpeg, Webp, Gif, Avif };

// In the order of SUBSAMPLINGS there. Only AVIF can be without colour.
enum class Subsampling { Both, Across, None, Gray };

// Whatever is absent has the format's own default.
struct EncodeSettings {
  OutputFormat format = OutputFormat::Png;
  std::optional<Int<0, 100>> quality;
  std::optional<Int<0, 100>> alphaQuality;
  std::optional<Int<0, 9>> effort;
  bool lossless = false;
  bool progressive = false;
  std::optional<Int<0, 9>> compressionLevel;
  std::optional<Subsampling> chromaSubsampling;
  SkColor4f background = SkColors::kWhite;
  std::optional<Within<1, 65535>> density;  // In pixels to the inch.

  bool palette = false;
  sk_sp<SkData> givenPalette;  // RGBA.
  std::optional<Int<0, 255>> backgroundIndex;
  std::optional<Int<2, 256>> colors;
  std::optional<Within<0, 1>> dither;
};

const char* nameOf(OutputFormat format);
inline bool holdsFrames(OutputFormat format) {
  return format == OutputFormat::Gif || format == OutputFormat::Webp;
}

// Throws if the format cannot hold a picture of this size.
void checkEncodable(SkISize size, OutputFormat format);

// Encodes pixels of any type, keeping their colour space.
sk_sp<SkData> encode(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel);

// For a format that holds frames. `repetitions` are showings after the first; -1 is for ever.
std::unique_ptr<FrameWriter> startFrames(SkISize size, int repetitions,
                                         const EncodeSettings& settings);

// Pixels of any type as rows in sRGB. They must outlive the result.
RgbaPicture srgbPictureOf(const SkPixmap& pixels);

sk_sp<SkData> toData(std::vector<uint8_t> bytes);

// A colour as the four bytes of a straight-alpha pixel in `space`.
std::array<uint8_t, 4> toPixel(SkColor4f color, sk_sp<SkColorSpace> space);

}  // namespace sd::codec

namespace sd {

template <>
inline constexpr EnumRange kEnum<codec::OutputFormat>{"format", codec::OutputFormat::Avif};

template <>
inline constexpr EnumRange kEnum<codec::Subsampling>{"chromaSubsampling", codec::Subsampling::Gray};

template <>
inline constexpr auto kFields<codec::EncodeSettings> =
    std::tuple{field("format", &codec::EncodeSettings::format),
               field("quality", &codec::EncodeSettings::quality),
               field("alphaQuality", &codec::EncodeSettings::alphaQuality),
               field("effort", &codec::EncodeSettings::effort),
               field("progressive", &codec::EncodeSettings::progressive),
               field("palette", &codec::EncodeSettings::palette),
               field("backgroundIndex", &codec::EncodeSettings::backgroundIndex),
               field("colors", &codec::EncodeSettings::colors),
               field("dither", &codec::EncodeSettings::dither),
               optionalField("givenPalette", &codec::EncodeSettings::givenPalette),
               field("lossless", &codec::EncodeSettings::lossless),
               field("compressionLevel", &codec::EncodeSettings::compressionLevel),
               field("chromaSubsampling", &codec::EncodeSettings::chromaSubsampling),
               field("density", &codec::EncodeSettings::density),
               optionalField("background", &codec::EncodeSettings::background)};

}  // namespace sd
