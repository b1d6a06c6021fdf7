// The raw pixels that drawPixels is given, including layouts that Skia has no name for.
#pragma once

#include "kernels/pipeline/read.h"
#include "pixels/pixels.h"

namespace sd {

// Mirrors PixelFormat in src/canvas/pixel-format.ts.
enum class PixelFormat { Rgba8888, Bgra8888, Rgb888, Gray8, Rgb565, RgbaF16, I420, Nv12 };

template <>
inline constexpr EnumRange kEnum<PixelFormat>{"PixelFormat", PixelFormat::Nv12};

struct PlaneLayout {
  size_t offset = 0, stride = 0;
};

struct FrameOptions {
  std::optional<size_t> rowBytes;
  SkAlphaType alphaType = kUnpremul_SkAlphaType;
  sk_sp<SkColorSpace> colorSpace;
  SkYUVColorSpace yuvColorSpace = kRec709_Limited_SkYUVColorSpace;
  std::optional<std::vector<PlaneLayout>> layout;
};

class Frame {
 public:
  // Throws a RangeError unless the bytes hold such a frame.
  Frame(const Bytes& bytes, SkISize size, PixelFormat format, const FrameOptions& options);

  // From RGBA or BGRA.
  explicit Frame(const SkPixmap& pixmap);

  // Three-byte RGB and YUV are described as the RGBA that they become.
  const SkImageInfo& info() const { return info_; }
  PixelFormat format() const { return format_; }

  bool sharesMemoryWith(const SkPixmap& pixmap) const;

  // The start of the row pipeline, which gives BGRA for BGRA and otherwise RGBA. Null for half
  // floats, which would lose their range.
  kernels::RowsPtr rows() const;

  // The bytes as they are, if Skia would draw them right. Skia filters before it premultiplies,
  // which darkens the edges of straight alpha, and it shows the alpha of "opaque" pixels.
  std::optional<SkPixmap> view(bool isFiltered) const;

  // Fills `destination` from row `top` on. It has the format of info(), or that premultiplied.
  void convertRows(int top, const SkPixmap& destination) const;

 private:
  bool isUnknownToSkia() const;
  bool hasOnlyOpaquePixels() const;
  const uint8_t* rowAt(int y) const { return planes_[0].pixels + y * planes_[0].rowBytes; }

  SkImageInfo info_;
  PixelFormat format_;
  SkYUVColorSpace yuvColorSpace_ = kIdentity_SkYUVColorSpace;
  std::array<kernels::Block, 3> planes_{};
  std::span<const uint8_t> bytes_;
};

}  // namespace sd
