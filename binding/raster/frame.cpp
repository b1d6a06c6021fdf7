#include "raster/frame.h"

#include <cstring>

#include "kernels/blend.h"
#include "kernels/rows.h"
#include "support/args/ranges.h"

namespace sd {
namespace {

struct Layout {
  SkColorType colorType;
  size_t pixelSize;
  bool hasAlpha;
};

// By PixelFormat.
constexpr Layout kLayouts[] = {
    {kRGBA_8888_SkColorType, 4, true},  {kBGRA_8888_SkColorType, 4, true},
    {kRGBA_8888_SkColorType, 3, false}, {kGray_8_SkColorType, 1, false},
    {kRGB_565_SkColorType, 2, false},   {kRGBA_F16_SkColorType, 8, true},
};

}  // namespace

Frame::Frame(const Bytes& bytes, SkISize size, PixelFormat format, std::optional<size_t> rowBytes,
             SkAlphaType alphaType, sk_sp<SkColorSpace> colorSpace)
    : format_(format), data_(bytes.data()) {
  const Layout& layout = kLayouts[static_cast<int>(format)];
  if (alphaType == kUnknown_SkAlphaType) {
    throw RangeError{"options.alphaType", "Opaque, Premul or Unpremul", double(alphaType)};
  }
  const bool hasUnusedFloat = format == PixelFormat::RgbaF16 && alphaType == kOpaque_SkAlphaType;
  info_ =
      SkImageInfo::Make(size, hasUnusedFloat ? kRGB_F16F16F16x_SkColorType : layout.colorType,
                        layout.hasAlpha ? alphaType : kOpaque_SkAlphaType, std::move(colorSpace));
  pixelSize_ = layout.pixelSize;
  const size_t used = size.width() * pixelSize_;
  rowBytes_ = rowBytes.value_or(used);
  if (rowBytes) requireWithin("options.rowBytes", rowBytes_, used, kMaxPixelBytes);
  byteSize_ = rowBytes_ * (size.height() - 1) + used;
  bytes.require(byteSize_);
  if (rowBytes_ * size.height() > kMaxPixelBytes) {
    throw Error(Code::Limit, "drawPixels takes less than 2 GiB of pixels at a time");
  }
}

bool Frame::sharesMemoryWith(const SkPixmap& pixmap) const {
  const auto allBytes = SkImageInfo::MakeA8(static_cast<int>(byteSize_), 1);
  return overlaps(pixmap, {allBytes, data_, byteSize_});
}

bool Frame::hasOnlyOpaquePixels() const {
  if (pixelSize_ != 4) return false;
  for (int y = 0; y < info_.height(); ++y) {
    if (!kernels::isOpaque(at(0, y), info_.width())) return false;
  }
  return true;
}

std::optional<SkPixmap> Frame::view(bool isFiltered) const {
  if (format_ == PixelFormat::Rgb888 || !info_.validRowBytes(rowBytes_)) return std::nullopt;
  const bool alphaMisleads =
      info_.isOpaque() ? pixelSize_ == 4 : isFiltered && info_.alphaType() == kUnpremul_SkAlphaType;
  if (!alphaMisleads) return SkPixmap(info_, data_, rowBytes_);
  if (!hasOnlyOpaquePixels()) return std::nullopt;
  return SkPixmap(info_.makeAlphaType(kOpaque_SkAlphaType), data_, rowBytes_);
}

void Frame::convertRows(int top, const SkPixmap& destination) const {
  const int width = info_.width();
  const SkImageInfo from = info_.makeWH(width, 1), to = destination.info().makeWH(width, 1);
  for (int y = 0; y < destination.height(); ++y) {
    auto* row = static_cast<uint8_t*>(destination.writable_addr(0, y));
    const uint8_t* source = at(0, top + y);
    if (format_ == PixelFormat::Rgb888) {
      kernels::addAlpha(row, source, width);
    } else if (pixelSize_ == 4 && info_.isOpaque()) {
      kernels::blendRow(row, source, width, {kernels::SourceAlpha::Ignored, false, 255});
    } else {
      SkPixmap(from, source, from.minRowBytes()).readPixels(to, row, to.minRowBytes());
    }
  }
}

}  // namespace sd
