// Font files with only some of their glyphs, made by HarfBuzz. They have no tables for shaping.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "include/core/SkData.h"
#include "include/core/SkTypeface.h"

namespace sd {

// Empty unless the font is variable.
std::vector<SkFontArguments::VariationPosition::Coordinate> positionOf(const SkTypeface& typeface);

struct RenumberedFont {
  sk_sp<SkData> file;
  // The new number of each glyph that was asked for.
  std::vector<SkGlyphID> glyphs;
};

// The least that draws the glyphs: one instance of a variable font, and no character map.
std::optional<RenumberedFont> subsetRenumbered(const SkTypeface& typeface,
                                               std::span<const SkGlyphID> glyphs);

struct CharacterRange {
  SkUnichar first, last;
};

// A file that can stand in for the typeface's own: the glyphs keep their numbers, and the font its
// names and axes. It also has the glyphs of `characters`. Null if HarfBuzz cannot make it.
sk_sp<SkData> subsetInPlace(const SkTypeface& typeface, std::span<const SkGlyphID> glyphs,
                            std::span<const CharacterRange> characters);

}  // namespace sd
