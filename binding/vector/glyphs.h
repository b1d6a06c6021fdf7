// What the writers need to know of glyphs: their outlines, and the characters behind them.
#pragma once

#include <map>
#include <optional>

#include "include/core/SkPath.h"
#include "include/core/SkTypeface.h"
#include "skia_private/inspect.h"

namespace sd::vector {

// Nothing for a bitmap or colour glyph.
std::optional<SkPath> outlineOf(const SkFont& font, SkGlyphID glyph);

// A run as one path; nothing if it has such glyphs.
std::optional<SkPath> outlineOf(const GlyphRun& run, SkPoint origin);

bool isRightToLeft(SkUnichar character);

// Character maps, read backwards. That is a guess, for runs that do not bring their text.
class CharacterMaps {
 public:
  // Zero for a glyph that no character gives.
  SkUnichar characterOf(const SkTypeface& typeface, SkGlyphID glyph);

 private:
  struct Inverse {
    std::vector<SkUnichar> characters = std::vector<SkUnichar>(1 << 16);
    size_t rangesRead = 0;
  };

  std::map<SkTypefaceID, Inverse> inverses_;
};

// Adds a character in UTF-8, and a Latin ligature as its letters.
void spell(SkUnichar character, std::string& text);

}  // namespace sd::vector
