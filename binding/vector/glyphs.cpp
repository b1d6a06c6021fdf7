#include "vector/glyphs.h"

#include <numeric>

#include "include/core/SkPathBuilder.h"
#include "include/core/SkString.h"

namespace sd::vector {

std::optional<SkPath> outlineOf(const SkFont& font, SkGlyphID glyph) {
  const SkPath outline = font.getPath(glyph).value_or(SkPath());
  if (outline.isEmpty() && !font.getBounds(glyph, nullptr).isEmpty()) return {};
  return outline;
}

std::optional<SkPath> outlineOf(const GlyphRun& run, SkPoint origin) {
  SkPathBuilder outline;
  for (size_t i = 0; i < run.glyphs.size(); ++i) {
    const auto glyph = outlineOf(run.font, run.glyphs[i]);
    if (!glyph) return {};
    outline.addPath(*glyph, SkMatrix::Translate(origin) * run.placements[i]);
  }
  return outline.detach();
}

bool isRightToLeft(SkUnichar c) {
  return (c >= 0x590 && c < 0x900) || (c >= 0xfb1d && c < 0xfe00) || (c >= 0xfe70 && c < 0xff00);
}

SkUnichar CharacterMaps::characterOf(const SkTypeface& typeface, SkGlyphID glyph) {
  // Later ranges give way to earlier ones: CJK radicals share the glyphs of ideographs.
  constexpr std::pair<SkUnichar, SkUnichar> kRanges[] = {{0x20, 0x250},      {0x250, 0x2e80},
                                                         {0x3000, 0xd800},   {0xe000, 0xfffe},
                                                         {0x10000, 0x32400}, {0x2e80, 0x3000}};
  auto& [characters, rangesRead] = inverses_[typeface.uniqueID()];
  while (glyph && !characters[glyph] && rangesRead < std::size(kRanges)) {
    const auto [first, end] = kRanges[rangesRead++];
    std::vector<SkUnichar> range(end - first);
    std::iota(range.begin(), range.end(), first);
    std::vector<SkGlyphID> glyphs(range.size());
    typeface.unicharsToGlyphs(range, glyphs);
    for (size_t i = 0; i < range.size(); ++i) {
      if (glyphs[i] && !characters[glyphs[i]]) characters[glyphs[i]] = range[i];
    }
  }
  return characters[glyph];
}

void spell(SkUnichar character, std::string& text) {
  constexpr const char* kLigatures[] = {"ff", "fi", "fl", "ffi", "ffl"};
  const size_t ligature = character - 0xfb00;
  SkString letters;
  ligature < std::size(kLigatures) ? letters.append(kLigatures[ligature])
                                   : letters.appendUnichar(character);
  text += letters.c_str();
}

}  // namespace sd::vector
