#pragma once

#include "codec/rgba_rows.h"
#include "include/core/SkData.h"
#include "include/core/SkImage.h"

namespace sd::codec {

// Mirrors DEFAULT_MAX_PIXELS in src/codec/options.ts, for callers in C++.
inline constexpr double kDefaultMaxPixels = 500'000'000;

struct DecodeSettings {
  Tolerance tolerance = {kDefaultMaxPixels};
  bool premultiplied = true;
  // Prefers the file's own colour space, if it has one that Skia can describe.
  bool keepsColorSpace = false;
  sk_sp<SkColorSpace> colorSpace = SkColorSpace::MakeSRGB();
  // As in RowRequest: with more than 1, decodeFrame may give fewer pixels.
  double shrink = 1;
};

struct Decoded {
  sk_sp<SkImage> image;
  bool partial;
  bool converted;  // From another colour space, which may have been wider.
  SkRect picture;  // Its place in the image, which if reduced may have part of a pixel to spare.
};

// One frame of an animation, or else the still picture, upright, as RGBA_8888.
Decoded decodeFrame(Reader& reader, std::optional<int> frame, const DecodeSettings& settings,
                    const Cancel& cancel);

// An image that is decoded when it is first used. Throws if the header is bad or over the limits.
sk_sp<SkImage> decodeLazily(sk_sp<const SkData> file, const DecodeSettings& settings = {});

inline Input inputOf(const SkData& file) { return Input(ByteSpan(file.bytes(), file.size())); }

}  // namespace sd::codec
