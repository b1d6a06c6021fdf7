#pragma once

#include <bitset>
#include <vector>

#include "codec/byte_span.h"

// What we need to know of a file's structure that its decoder does not tell.
namespace sd::codec {

struct ByteRange {
  size_t start;
  size_t end;
};

// The scans of a progressive JPEG, after offset `from`, that add only detail within the 8x8 blocks
// of the components whose ids are in `components`.
std::vector<ByteRange> findJpegDetailScans(ByteSpan file, size_t from,
                                           const std::bitset<256>& components);

// Whether a GIF's blocks run on to its closing byte.
bool gifIsWhole(ByteSpan file);

bool webpIsWhole(ByteSpan file);

// Whether a BMP reaches its pixels and, if they are compressed, their stated end.
bool bmpIsWhole(ByteSpan file);

// The content of a WebP's first chunk of this type, if it has one outside its frames.
ByteSpan findWebpChunk(ByteSpan file, std::string_view type);

struct Icon {
  ByteSpan entry;  // Its 16 bytes of the directory; empty when the file holds no picture.
  ByteSpan data;
  bool fileIsWhole = true;
};

// The largest picture in an ICO, and of those the one with most colours.
Icon findBestIcon(ByteSpan file);

// An ICO file of that picture alone.
std::vector<uint8_t> isolateIcon(const Icon& icon);

// Skia ignores the alpha mask in a BMP's 56-byte header, which Photoshop and GIMP write. This
// gives such a file the next larger header, and returns nothing for any other.
std::vector<uint8_t> widenBmpHeader(ByteSpan file);

}  // namespace sd::codec
