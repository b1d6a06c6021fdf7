#pragma once

#include "codec/writers/indexed.h"

namespace sd::codec {

// A still picture in sRGB. A pixel that is less than half opaque is clear, and any other opaque.
std::vector<uint8_t> writeGif(const RgbaPicture& picture, const PaletteOptions& options,
                              const Cancel& cancel);

}  // namespace sd::codec
