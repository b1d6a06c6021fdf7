#pragma once

#include <vector>

#include "codec/byte_span.h"
#include "include/core/SkPixmap.h"
#include "support/cancel.h"

namespace sd::codec {

struct JpegOptions {
  int quality;
  // How many pixels across, and down, share a sample of colour.
  SkISize chromaBlock;
  bool progressive;
  ByteSpan icc;
};

// Takes RGBA_8888 or BGRA_8888, and ignores alpha.
std::vector<uint8_t> writeJpeg(const SkPixmap& pixels, const JpegOptions& options,
                               const Cancel& cancel);

}  // namespace sd::codec
