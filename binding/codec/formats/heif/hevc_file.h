#pragma once

#include <string>

#include "codec/formats/heif/planes.h"

namespace sd::codec::heif {

// HEVC and libheif number these alike.
enum Chroma { kGray, k420, k422, k444 };

struct HevcFile {
  std::string bytes;
  Chroma chroma;
};

// A HEIC file of one coded image and nothing else. libheif gets this in place of the user's file,
// so it decodes one tile at a time, and neither its other codecs nor its derived images can be
// reached. Throws if the image is larger than expected.
HevcFile isolateHevc(ByteSpan data, ByteSpan configuration, const Expected& expected);

}  // namespace sd::codec::heif
