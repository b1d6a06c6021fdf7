// Which glyphs of a run stand for which of its characters.
//
// Readers find text through each font's table of codes, and few heed any other hint. They also put
// right-to-left text in order by reversing its characters, and take a glyph that is off the line
// for a new word. So each character goes to a glyph that moves the pen, in the order of the page.
// Marks and other glyphs that are left over are drawn as shapes.
#pragma once

#include "pdf/faces.h"
#include "vector/glyphs.h"

namespace sd::pdf {

struct Letter {
  // Of its glyph in the run.
  size_t index;
  // Empty for a glyph that is no text.
  std::string_view text;
  // A glyph for several right-to-left characters is this many letters, of which the first shows it.
  int parts = 1;
  int part = 0;
};

class Spelling {
 public:
  Spelling(const vector::GlyphRun& run, Face& face, vector::CharacterMaps& maps);

  // From left to right.
  std::vector<Letter> letters;
  // Whether the text is the run's own, so that a gap in it is known to be no space.
  bool isExact;

 private:
  void addCell(size_t first, size_t end, std::string_view text);

  const vector::GlyphRun& run_;
  Face& face_;
  std::string guessed_;
  std::vector<std::string_view> characters_;
};

}  // namespace sd::pdf
