#include "raster/frame.h"

#include <cstring>

#include "include/effects/SkColorMatrix.h"
#include "kernels/blend.h"
#include "kernels/rows.h"
#include "support/args/ranges.h"

namespace sd {
namespace {

using kernels::Packing;

struct Format {
  SkColorType colorType;
  bool hasAlpha;
  std::optional<Packing> packing;
  // The bytes of a sample in each plane. A sample of a later plane serves 2x2 pixels.
  std::array<size_t, 3> sampleBytes;

  size_t planeCount() const { return 3 - std::ranges::count(sampleBytes, 0); }
};

// By PixelFormat.
constexpr Format kFormats[] = {
    {kRGBA_8888_SkColorType, true, Packing::FourBytes, {4}},
    {kBGRA_8888_SkColorType, true, Packing::FourBytes, {4}},
    {kRGBA_8888_SkColorType, false, Packing::Rgb888, {3}},
    {kGray_8_SkColorType, false, Packing::Gray8, {1}},
    {kRGB_565_SkColorType, false, Packing::Rgb565, {2}},
    {kRGBA_F16_SkColorType, true, std::nullopt, {8}},
    {kRGBA_8888_SkColorType, false, Packing::I420, {1, 1, 1}},
    {kRGBA_8888_SkColorType, false, Packing::Nv12, {1, 2}},
};

const Format& formatOf(PixelFormat format) { return kFormats[static_cast<int>(format)]; }

size_t samplesIn(size_t pixels, size_t plane) { return plane ? (pixels + 1) / 2 : pixels; }

// Planes one after another. Later ones are padded in proportion to the first.
std::vector<PlaneLayout> plainLayout(const Format& format, SkISize size,
                                     std::optional<size_t> rowBytes) {
  const size_t used = size.width() * format.sampleBytes[0];
  if (rowBytes) requireWithin("options.rowBytes", *rowBytes, used, kMaxPixelBytes);
  std::vector<PlaneLayout> layout{{0, rowBytes.value_or(used)}};
  for (size_t i = 1; i < format.planeCount(); ++i) {
    const auto [offset, stride] = layout.back();
    layout.push_back({offset + stride * samplesIn(size.height(), i - 1),
                      samplesIn(layout[0].stride, i) * format.sampleBytes[i]});
  }
  return layout;
}

}  // namespace

Frame::Frame(const Bytes& bytes, SkISize size, PixelFormat pixelFormat, const FrameOptions& options)
    : format_(pixelFormat), yuvColorSpace_(options.yuvColorSpace) {
  const Format& format = formatOf(pixelFormat);
  const SkAlphaType alphaType = options.alphaType;
  if (alphaType == kUnknown_SkAlphaType) {
    throw RangeError{"options.alphaType", "Opaque, Premul or Unpremul", double(alphaType)};
  }
  const bool hasUnusedFloat = format_ == PixelFormat::RgbaF16 && alphaType == kOpaque_SkAlphaType;
  info_ = SkImageInfo::Make(size, hasUnusedFloat ? kRGB_F16F16F16x_SkColorType : format.colorType,
                            format.hasAlpha ? alphaType : kOpaque_SkAlphaType, options.colorSpace);

  const auto layout =
      options.layout ? *options.layout : plainLayout(format, size, options.rowBytes);
  requireLength("options.layout", layout.size(), format.planeCount());
  size_t end = 0;
  for (size_t i = 0; i < layout.size(); ++i) {
    const auto [offset, stride] = layout[i];
    const size_t used = samplesIn(size.width(), i) * format.sampleBytes[i];
    if (options.layout) {
      requireWithin("options.layout[" + std::to_string(i) + "].stride", stride, used,
                    kMaxPixelBytes);
    }
    end = std::max(end, offset + stride * (samplesIn(size.height(), i) - 1) + used);
  }
  bytes.require(end);
  if (layout[0].stride * size.height() > kMaxPixelBytes) {
    throw Error(Code::Limit, "drawPixels takes less than 2 GiB of pixels at a time");
  }
  bytes_ = bytes.span().first(end);
  for (size_t i = 0; i < layout.size(); ++i) {
    planes_[i] = {bytes.data() + layout[i].offset, layout[i].stride};
  }
}

Frame::Frame(const SkPixmap& pixmap)
    : info_(pixmap.info()),
      format_(pixmap.colorType() == kBGRA_8888_SkColorType ? PixelFormat::Bgra8888
                                                           : PixelFormat::Rgba8888),
      bytes_(static_cast<const uint8_t*>(pixmap.addr()), pixmap.computeByteSize()) {
  planes_[0] = {bytes_.data(), pixmap.rowBytes()};
}

bool Frame::sharesMemoryWith(const SkPixmap& pixmap) const {
  return overlaps(pixmap, bytes_.data(), bytes_.size());
}

kernels::RowsPtr Frame::rows() const {
  const Format& format = formatOf(format_);
  if (!format.packing) return nullptr;
  kernels::FrameBytes frame{*format.packing, planes_, {}};
  if (format.planeCount() > 1) {
    float matrix[4][5];
    SkColorMatrix::YUVtoRGB(yuvColorSpace_).getRowMajor(&matrix[0][0]);
    for (int c = 0; c < 3; ++c) {
      frame.fromYuv[c] = {matrix[c][0], matrix[c][1], matrix[c][2], matrix[c][4]};
    }
  }
  return kernels::readFrame(frame);
}

bool Frame::isUnknownToSkia() const {
  return formatOf(format_).sampleBytes[0] != size_t(info_.bytesPerPixel());
}

bool Frame::hasOnlyOpaquePixels() const {
  if (info_.bytesPerPixel() != 4) return false;
  for (int y = 0; y < info_.height(); ++y) {
    if (!kernels::isOpaque(rowAt(y), info_.width())) return false;
  }
  return true;
}

std::optional<SkPixmap> Frame::view(bool isFiltered) const {
  const auto [pixels, rowBytes] = planes_[0];
  if (isUnknownToSkia() || !info_.validRowBytes(rowBytes)) return std::nullopt;
  const bool alphaMisleads = info_.isOpaque()
                                 ? info_.bytesPerPixel() == 4
                                 : isFiltered && info_.alphaType() == kUnpremul_SkAlphaType;
  if (!alphaMisleads) return SkPixmap(info_, pixels, rowBytes);
  if (!hasOnlyOpaquePixels()) return std::nullopt;
  return SkPixmap(info_.makeAlphaType(kOpaque_SkAlphaType), pixels, rowBytes);
}

void Frame::convertRows(int top, const SkPixmap& destination) const {
  const int width = info_.width();
  if (info_.bytesPerPixel() == 4 && info_.isOpaque()) {
    const auto reader = rows();
    kernels::Spare spare;
    spare.fit(width);
    for (int y = 0; y < destination.height(); ++y) {
      kernels::blendRow(static_cast<uint8_t*>(destination.writable_addr(0, y)),
                        reader->row(0, top + y, width, spare.row()), width,
                        {kernels::SourceAlpha::Ignored, false, 255});
    }
    return;
  }
  const SkImageInfo from = info_.makeWH(width, 1), to = destination.info().makeWH(width, 1);
  for (int y = 0; y < destination.height(); ++y) {
    SkPixmap(from, rowAt(top + y), from.minRowBytes())
        .readPixels(to, destination.writable_addr(0, y), to.minRowBytes());
  }
}

}  // namespace sd
