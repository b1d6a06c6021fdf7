// One font of a document, as objects of its file.
#pragma once

#include "include/core/SkFont.h"
#include "pdf/file.h"

namespace sd::pdf {

// Glyphs are measured in thousandths of their size, which is what a font of this size gives.
inline constexpr float kEm = 1000;

// What a number in a page's text stands for. A glyph has as many as it has meanings and widths, so
// that the font alone gives readers the text back.
struct GlyphCode {
  SkGlyphID glyph;
  int width;
  std::string text;
};

struct Font {
  Ref object;
  // Of size kEm.
  SkFont source;
  // Whether it shows nothing, for glyphs that are drawn in another way.
  bool isBlank;
  // The first is never used.
  std::vector<GlyphCode> codes = {{0, 0, ""}};
};

void writeFont(File& file, const Font& font);

}  // namespace sd::pdf
