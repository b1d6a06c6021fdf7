#pragma once

#include <vector>

#include "codec/byte_span.h"
#include "codec/writers/av1_encoder.h"
#include "codec/writers/rgba_picture.h"
#include "support/cancel.h"

namespace sd::codec {

struct AvifOptions {
  Av1Options color;
  Av1Options alpha;
  SkISize chromaBlock;  // A lossless picture keeps all its colour, whatever this says.
  bool gray;            // Leaves colour out. The block has to be 2 by 2.
  ByteSpan icc;         // Without one, the picture is in sRGB.
  ByteSpan exif;
};

// The file has an alpha plane only if a pixel needs it.
std::vector<uint8_t> writeAvif(const RgbaPicture& picture, const AvifOptions& options,
                               const Cancel& cancel);

}  // namespace sd::codec
