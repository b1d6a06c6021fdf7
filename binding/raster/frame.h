// The raw pixels that drawPixels is given, including layouts that Skia has no name for.
#pragma once

#include "pixels/pixels.h"

namespace sd {

// Mirrors PixelFormat in src/canvas/pixel-format.ts.
enum class PixelFormat { Rgba8888, Bgra8888, Rgb888, Gray8, Rgb565, RgbaF16 };

template <>
inline constexpr EnumRange kEnum<PixelFormat>{"PixelFormat", PixelFormat::RgbaF16};

class Frame {
 public:
  // Throws a RangeError unless the bytes hold such a frame.
  Frame(const Bytes& bytes, SkISize size, PixelFormat format, std::optional<size_t> rowBytes,
        SkAlphaType alphaType, sk_sp<SkColorSpace> colorSpace);

  // Three-byte RGB is described as the RGBA that it is widened to.
  const SkImageInfo& info() const { return info_; }
  PixelFormat format() const { return format_; }
  const uint8_t* at(int x, int y) const { return data_ + y * rowBytes_ + x * pixelSize_; }

  bool sharesMemoryWith(const SkPixmap& pixmap) const;

  // The bytes as they are, if Skia would draw them right. Skia filters before it premultiplies,
  // which darkens the edges of straight alpha, and it shows the alpha of "opaque" pixels.
  std::optional<SkPixmap> view(bool isFiltered) const;

  // Fills `destination` from row `top` on. It has our format, or that format premultiplied.
  void convertRows(int top, const SkPixmap& destination) const;

 private:
  bool hasOnlyOpaquePixels() const;

  SkImageInfo info_;
  PixelFormat format_;
  const uint8_t* data_;
  size_t pixelSize_;
  size_t rowBytes_;
  size_t byteSize_;
};

}  // namespace sd
