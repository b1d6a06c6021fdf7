#include "canvas/picture_images.h"

#include <algorithm>
#include <cstring>

#include "codec/decoder.h"
#include "codec/encoder.h"
#include "codec/raster_pixels.h"

namespace sd {
namespace {

// Users store this, so it must stay readable. The colour space and the packed rows follow it.
struct RawHeader {
  static constexpr uint64_t kMagic = 0x7378'6970'7761'7273;  // "srawpixs"
  uint64_t magic = kMagic;
  int32_t width;
  int32_t height;
  uint16_t colorType;
  uint16_t alphaType;
  uint32_t spaceSize;
};
static_assert(sizeof(RawHeader) == 24);

// The header holds a type's place in these lists, and not Skia's number for it, which changes
// between milestones. Only ever add to their ends.
constexpr SkColorType kStoredColorTypes[] = {
    kUnknown_SkColorType,          kAlpha_8_SkColorType,      kRGB_565_SkColorType,
    kARGB_4444_SkColorType,        kRGBA_8888_SkColorType,    kRGB_888x_SkColorType,
    kBGRA_8888_SkColorType,        kRGBA_1010102_SkColorType, kBGRA_1010102_SkColorType,
    kRGB_101010x_SkColorType,      kBGR_101010x_SkColorType,  kBGR_101010x_XR_SkColorType,
    kBGRA_10101010_XR_SkColorType, kRGBA_10x6_SkColorType,    kGray_8_SkColorType,
    kRGBA_F16Norm_SkColorType,     kRGBA_F16_SkColorType,     kRGB_F16F16F16x_SkColorType,
    kRGBA_F32_SkColorType,         kR8G8_unorm_SkColorType,   kA16_float_SkColorType,
    kR16_float_SkColorType,        kR16G16_float_SkColorType, kA16_unorm_SkColorType,
    kR16_unorm_SkColorType,        kR16G16_unorm_SkColorType, kR16G16B16A16_unorm_SkColorType,
    kSRGBA_8888_SkColorType,       kR8_unorm_SkColorType};
constexpr SkAlphaType kStoredAlphaTypes[] = {kUnknown_SkAlphaType, kOpaque_SkAlphaType,
                                             kPremul_SkAlphaType, kUnpremul_SkAlphaType};
static_assert(std::size(kStoredColorTypes) == kLastEnum_SkColorType + 1);
static_assert(std::size(kStoredAlphaTypes) == kLastEnum_SkAlphaType + 1);

uint16_t placeIn(const auto& list, auto type) {
  return static_cast<uint16_t>(std::ranges::find(list, type) - list);
}

bool survivesPng(const SkImageInfo& info) {
  const bool is8888 =
      info.colorType() == kRGBA_8888_SkColorType || info.colorType() == kBGRA_8888_SkColorType;
  return is8888 && (!info.colorSpace() || info.colorSpace()->isSRGB());
}

sk_sp<SkData> storeRaw(const SkPixmap& pixels) {
  const SkImageInfo& info = pixels.info();
  const auto space = info.colorSpace() ? info.colorSpace()->serialize() : SkData::MakeEmpty();
  const RawHeader header{.width = info.width(),
                         .height = info.height(),
                         .colorType = placeIn(kStoredColorTypes, info.colorType()),
                         .alphaType = placeIn(kStoredAlphaTypes, info.alphaType()),
                         .spaceSize = static_cast<uint32_t>(space->size())};
  auto data = allocateData(sizeof header + space->size() + info.computeMinByteSize());
  auto* out = static_cast<uint8_t*>(data->writable_data());
  std::memcpy(out, &header, sizeof header);
  out += sizeof header + space->copyRange(0, space->size(), out + sizeof header);
  for (int y = 0; y < info.height(); ++y, out += info.minRowBytes()) {
    std::memcpy(out, pixels.addr(0, y), info.minRowBytes());
  }
  return data;
}

sk_sp<SkImage> loadRaw(const RawHeader& header, std::span<const uint8_t> rest) {
  if (header.colorType >= std::size(kStoredColorTypes) ||
      header.alphaType >= std::size(kStoredAlphaTypes) || header.spaceSize > rest.size()) {
    return nullptr;
  }
  const auto space =
      header.spaceSize ? SkColorSpace::Deserialize(rest.data(), header.spaceSize) : nullptr;
  const auto info =
      SkImageInfo::Make(header.width, header.height, kStoredColorTypes[header.colorType],
                        kStoredAlphaTypes[header.alphaType], space);
  rest = rest.subspan(header.spaceSize);
  if ((header.spaceSize && !space) || !isValidLayout(info, info.minRowBytes()) ||
      rest.size() != info.computeMinByteSize()) {
    return nullptr;
  }
  return copyToImage({info, rest.data(), info.minRowBytes()});
}

}  // namespace

sk_sp<const SkData> storeImage(const SkImage& image) {
  if (auto file = image.refEncodedData()) return file;
  const codec::RasterPixels pixels(image);
  return survivesPng(image.imageInfo()) ? codec::encode(pixels.pixmap, {}, Cancel())
                                        : storeRaw(pixels.pixmap);
}

sk_sp<SkImage> loadImage(sk_sp<SkData> data, std::optional<SkAlphaType> alphaType) noexcept try {
  RawHeader header;
  if (data->copyRange(0, sizeof header, &header) == sizeof header &&
      header.magic == RawHeader::kMagic) {
    return loadRaw(header, std::span(data->bytes(), data->size()).subspan(sizeof header));
  }
  return codec::decodeLazily(std::move(data),
                             {.premultiplied = alphaType != kUnpremul_SkAlphaType});
} catch (...) {
  return nullptr;
}

}  // namespace sd
