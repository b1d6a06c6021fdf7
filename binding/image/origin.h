// The file that an image was decoded from, kept so that a PDF can hold it in place of the pixels.
#pragma once

#include "include/core/SkData.h"
#include "include/core/SkImage.h"

namespace sd {

// The same pixels, which must be in memory. The file is kept as long as they are.
sk_sp<SkImage> withOrigin(sk_sp<SkImage> image, sk_sp<const SkData> file);

// That file, or the one behind a lazy image; otherwise null. Any thread may ask.
sk_sp<const SkData> originOf(const SkImage& image);

}  // namespace sd
