// How images are stored inside a serialized picture.
#pragma once

#include "image/image.h"

namespace sd {

// The image's own file if it has one, else a PNG if that keeps it exactly, else its raw pixels.
sk_sp<const SkData> storeImage(const SkImage& image);

// Reads any of those. Null for anything else, and for an image over the limit on pixels.
sk_sp<SkImage> loadImage(sk_sp<SkData> data, std::optional<SkAlphaType> alphaType) noexcept;

}  // namespace sd
