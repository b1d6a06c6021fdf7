#pragma once

#include <optional>
#include <vector>

#include "codec/byte_span.h"

// What we need to know of a file's structure that its decoder does not tell.
namespace sd::codec {

// The content of a WebP's first chunk of this type, if it has one outside its frames.
ByteSpan findWebpChunk(ByteSpan file, std::string_view type);

// What a BMP lacks after its last pixel, which is mostly nothing: the last row's padding, or the
// code that ends its runs. Absent if it lacks pixels.
std::optional<ByteSpan> missingBmpEnding(ByteSpan file);

struct Icon {
  ByteSpan entry;  // Its 16 bytes of the directory; empty when the file holds no picture.
  ByteSpan data;
  bool isWhole = true;  // Unless the directory, or this picture, is cut off.
};

// The largest picture in an ICO, and of those the one with most colours.
Icon findBestIcon(ByteSpan file);

// An ICO file of that picture alone.
std::vector<uint8_t> isolateIcon(const Icon& icon);

// Skia ignores the alpha mask in a BMP's 56-byte header, which Photoshop and GIMP write. This
// gives such a file the next larger header, and returns nothing for any other.
std::vector<uint8_t> widenBmpHeader(ByteSpan file);

}  // namespace sd::codec
