#pragma once

#include <string>

#include "codec/byte_span.h"

namespace sd::codec {

// The orientation, 1 to 8, in an EXIF block with or without its "Exif" prefix. Cameras write
// broken blocks, so one that is missing, damaged or out of range gives 1, upright.
int exifOrientation(ByteSpan exif);

// The name that an ICC profile gives itself, in UTF-8, or an empty string.
std::string iccDescription(ByteSpan profile);

}  // namespace sd::codec
