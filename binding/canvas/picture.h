#pragma once

#include "include/core/SkImage.h"
#include "include/core/SkPicture.h"
#include "support/cancel.h"

namespace sd {

// Draws a picture into a new transparent sRGB image.
sk_sp<SkImage> rasterize(const SkPicture& picture, SkISize size, const SkMatrix* matrix,
                         const Cancel& cancel = {});

}  // namespace sd
