// Image descriptions, and pixels in JavaScript's memory.
#pragma once

#include "include/core/SkImageInfo.h"
#include "include/core/SkPixmap.h"
#include "support/skia_handles.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkColorType>{"ColorType", kLastEnum_SkColorType};
template <>
inline constexpr EnumRange kEnum<SkAlphaType>{"AlphaType", kLastEnum_SkAlphaType};

// Skia addresses one block of pixels with 32-bit offsets.
inline constexpr size_t kMaxPixelBytes = 0x7fffffff;
inline constexpr int kMaxSide = (1 << 29) - 1;

// Whether Skia can hold pixels like these: not empty, known types, a whole stride, within limits.
bool isValidLayout(const SkImageInfo& info, size_t rowBytes);

// Uninitialised, tightly packed pixels. Throws past the limits or when memory runs out.
struct PixelBuffer {
  explicit PixelBuffer(const SkImageInfo& info);
  sk_sp<SkData> data;
  SkPixmap pixmap;
};

template <>
struct Js<SkImageInfo> : Declared<"t.InfoLike", "t.NativeInfo"> {
  static SkImageInfo read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkImageInfo& info);
};

// A Pixmap or Bitmap, or the three arguments that stand for one.
struct Pixels {
  SkImageInfo info;
  Bytes bytes;
  size_t rowBytes = 0;

  // Nothing for an invalid layout. Throws a RangeError if the layout needs more bytes.
  std::optional<SkPixmap> pixmap() const;
};

template <>
inline constexpr auto kFields<Pixels> =
    std::tuple{field("info", &Pixels::info), field("pixels", &Pixels::bytes),
               field("rowBytes", &Pixels::rowBytes)};

template <>
struct Js<Pixels> : JsRecord<Pixels> {
  static std::string in() { return "t.PixelsLike"; }
};

// Whether two blocks of pixels share any memory.
bool overlaps(const SkPixmap& a, const SkPixmap& b);
bool overlaps(const SkPixmap& a, const void* bytes, size_t size);

// Whether a block of this size at (x, y) touches `bounds`. Skia's own test overflows at the
// extremes of int, so ask this before reading or writing pixels at an offset.
bool touches(SkISize size, int x, int y, SkISize bounds);

// SkPixmap::readPixels, safe at any offset and when both share memory.
bool copyPixels(const SkPixmap& source, const SkPixmap& destination, int x, int y);

}  // namespace sd
