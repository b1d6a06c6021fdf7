// A font in the Compact Font Format, made from outlines. It serves for every font that cannot be
// embedded as TrueType: HarfBuzz's subset of a CFF font keeps the original numbers of its glyphs,
// where a document needs the ones that its pages have used.
#pragma once

#include <span>
#include <string>

#include "include/core/SkPath.h"

namespace sd::pdf {

// In thousandths of the font's size, with y upwards.
struct CffGlyph {
  SkPath outline;
  int width;
};

// Each glyph's place in the list is its CID. There are from 2 to 65,535.
std::string writeCff(const std::string& name, std::span<const CffGlyph> glyphs, const SkIRect& box);

}  // namespace sd::pdf
