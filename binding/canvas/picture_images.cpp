#include "canvas/picture_images.h"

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
                         .colorType = static_cast<uint16_t>(info.colorType()),
                         .alphaType = static_cast<uint16_t>(info.alphaType()),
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
  if (header.colorType > kLastEnum_SkColorType || header.alphaType > kLastEnum_SkAlphaType ||
      header.spaceSize > rest.size()) {
    return nullptr;
  }
  const auto space =
      header.spaceSize ? SkColorSpace::Deserialize(rest.data(), header.spaceSize) : nullptr;
  const auto info =
      SkImageInfo::Make(header.width, header.height, static_cast<SkColorType>(header.colorType),
                        static_cast<SkAlphaType>(header.alphaType), space);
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
