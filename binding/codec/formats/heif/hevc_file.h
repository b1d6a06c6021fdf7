#pragma once

#include <string>

#include "codec/formats/heif/planes.h"

namespace sd::codec::heif {

// A HEIC file of one coded image and nothing else. libheif gets this in place of the user's file,
// so it decodes one tile at a time, and neither its other codecs nor its derived images can be
// reached. Throws if the image is larger than expected.
std::string isolateHevc(ByteSpan data, ByteSpan configuration, const Expected& expected);

}  // namespace sd::codec::heif
