#pragma once

#include <vector>

#include "include/core/SkPixmap.h"
#include "support/cancel.h"

namespace sd::codec {

// Takes RGBA_8888 with straight alpha, and records its colour space if it has one.
std::vector<uint8_t> writeWebp(const SkPixmap& pixels, int quality, bool lossless,
                               const Cancel& cancel);

}  // namespace sd::codec
