#include "pixels/pixels.h"

#include <cstring>

#include "kernels/rows.h"

namespace sd {
namespace {

struct InfoRecord {
  int width = 0;
  int height = 0;
  SkColorType colorType = kUnknown_SkColorType;
  SkAlphaType alphaType = kUnknown_SkAlphaType;
  sk_sp<SkColorSpace> colorSpace;
};

// Skia divides every pixel by its alpha to read it as straight, which changes no opaque row.
bool readSkippingOpaqueRows(const SkPixmap& source, const SkPixmap& destination, int x, int y) {
  SkPixmap part;
  if (source.colorType() != kRGBA_8888_SkColorType || source.alphaType() != kPremul_SkAlphaType ||
      source.info().colorInfo().makeAlphaType(kUnpremul_SkAlphaType) !=
          destination.info().colorInfo() ||
      !source.extractSubset(&part, destination.bounds().makeOffset(x, y)) ||
      part.dimensions() != destination.dimensions()) {
    return source.readPixels(destination, x, y);
  }
  int row = 0;
  for (; row < part.height(); ++row) {
    if (!kernels::isOpaque(static_cast<const uint8_t*>(part.addr(0, row)), part.width())) break;
    std::memcpy(destination.writable_addr(0, row), part.addr(0, row), part.info().minRowBytes());
  }
  SkPixmap rest;
  return !destination.extractSubset(&rest, {0, row, part.width(), part.height()}) ||
         part.readPixels(rest, 0, row);
}

}  // namespace

template <>
inline constexpr auto kFields<InfoRecord> = std::tuple{
    field("width", &InfoRecord::width), field("height", &InfoRecord::height),
    field("colorType", &InfoRecord::colorType), field("alphaType", &InfoRecord::alphaType),
    optionalField("colorSpace", &InfoRecord::colorSpace)};

SkImageInfo Js<SkImageInfo>::read(const Arg& arg) {
  const InfoRecord r = Js<InfoRecord>::read(arg);
  return SkImageInfo::Make(r.width, r.height, r.colorType, r.alphaType, r.colorSpace);
}

napi_value Js<SkImageInfo>::write(Runtime& runtime, const SkImageInfo& info) {
  return toJs(runtime, InfoRecord{info.width(), info.height(), info.colorType(), info.alphaType(),
                                  info.refColorSpace()});
}

bool isValidLayout(const SkImageInfo& info, size_t rowBytes) {
  return !info.isEmpty() && info.width() <= kMaxSide && info.height() <= kMaxSide &&
         info.colorType() != kUnknown_SkColorType && info.alphaType() != kUnknown_SkAlphaType &&
         info.validRowBytes(rowBytes) && rowBytes <= kMaxPixelBytes &&
         rowBytes * info.height() <= kMaxPixelBytes;
}

PixelBuffer::PixelBuffer(const SkImageInfo& info) {
  if (!isValidLayout(info, info.minRowBytes())) {
    throw Error(Code::Limit, std::to_string(info.width()) + "x" + std::to_string(info.height()) +
                                 " pixels cannot be held: one image must have at least one pixel "
                                 "and less than 2 GiB of them");
  }
  data = allocateData(info.computeMinByteSize());
  pixmap.reset(info, data->writable_data(), info.minRowBytes());
}

std::optional<SkPixmap> Pixels::pixmap() const {
  if (!isValidLayout(info, rowBytes)) return std::nullopt;
  bytes.require(info.computeByteSize(rowBytes));
  return SkPixmap(info, bytes.data(), rowBytes);
}

bool overlaps(const SkPixmap& a, const void* bytes, size_t size) {
  const auto startA = reinterpret_cast<uintptr_t>(a.addr());
  const auto startB = reinterpret_cast<uintptr_t>(bytes);
  return startA < startB + size && startB < startA + a.computeByteSize();
}

bool overlaps(const SkPixmap& a, const SkPixmap& b) {
  return overlaps(a, b.addr(), b.computeByteSize());
}

bool touches(SkISize size, int x, int y, SkISize bounds) {
  return x < bounds.width() && y < bounds.height() && x > -size.width() && y > -size.height();
}

bool copyPixels(const SkPixmap& source, const SkPixmap& destination, int x, int y) {
  if (!touches(destination.dimensions(), x, y, source.dimensions())) return false;
  if (!overlaps(source, destination)) return readSkippingOpaqueRows(source, destination, x, y);
  const PixelBuffer copy(source.info());
  return source.readPixels(copy.pixmap) && copy.pixmap.readPixels(destination, x, y);
}

}  // namespace sd
