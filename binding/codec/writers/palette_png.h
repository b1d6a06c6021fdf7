#pragma once

#include <optional>

#include "codec/formats/png_writer.h"
#include "codec/writers/indexed.h"

namespace sd::codec {

// `header` gives the colour space. `level` is zlib's, and `background` a place in the palette.
std::vector<uint8_t> writePalettePng(Indexed picture, PngPicture header, std::optional<int> level,
                                     std::optional<int> background);

}  // namespace sd::codec
