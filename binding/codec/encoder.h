#pragma once

#include <array>
#include <optional>

#include "include/core/SkData.h"
#include "include/core/SkPixmap.h"
#include "support/args/ranges.h"
#include "support/binding.h"
#include "support/cancel.h"

namespace sd::codec {

// In the order of OUTPUT_FORMATS in src/codec/encode.ts.
enum class OutputFormat { Png, Jpeg, Webp };

struct EncodeSettings {
  OutputFormat format = OutputFormat::Png;
  Int<0, 100> quality;
  bool lossless = false;
  std::optional<Int<0, 9>> compressionLevel;
  Int<0, 2> chromaSubsampling;  // 4:2:0, 4:2:2 or 4:4:4.
  SkColor4f background = SkColors::kWhite;
  std::optional<Within<1, 65535>> density;  // In pixels to the inch.
};

// Throws if the format cannot hold a picture of this size.
void checkEncodable(SkISize size, OutputFormat format);

// Encodes pixels of any type, keeping their colour space.
sk_sp<SkData> encode(const SkPixmap& pixels, const EncodeSettings& settings, const Cancel& cancel);

// A colour as the four bytes of a straight-alpha pixel in `space`.
std::array<uint8_t, 4> toPixel(SkColor4f color, sk_sp<SkColorSpace> space);

}  // namespace sd::codec

namespace sd {

template <>
inline constexpr EnumRange kEnum<codec::OutputFormat>{"format", codec::OutputFormat::Webp};

template <>
inline constexpr auto kFields<codec::EncodeSettings> =
    std::tuple{field("format", &codec::EncodeSettings::format),
               field("quality", &codec::EncodeSettings::quality),
               field("lossless", &codec::EncodeSettings::lossless),
               field("compressionLevel", &codec::EncodeSettings::compressionLevel),
               field("chromaSubsampling", &codec::EncodeSettings::chromaSubsampling),
               field("density", &codec::EncodeSettings::density),
               optionalField("background", &codec::EncodeSettings::background)};

}  // namespace sd
