// The typefaces of a document, and the codes that its pages have used of each.
#pragma once

#include <unordered_map>

#include "pdf/font_file.h"

namespace sd::pdf {

class Face {
 public:
  explicit Face(const SkFont& font);

  struct Glyph {
    int width = 0;
    // False for a bitmap or colour glyph.
    bool hasOutline = false;
    // The index of a font and that of a code in it, for each.
    std::vector<std::pair<size_t, uint16_t>> codes = {};
  };

  const SkFont& source() const { return source_; }
  Glyph& glyph(SkGlyphID id);

  // False if the font's maker does not allow that.
  bool isEmbeddable() const { return isEmbeddable_; }

  // A glyph that shows nothing, if there is one.
  std::optional<SkGlyphID> space();

  struct Coded {
    Ref font;
    uint16_t code;
  };
  Coded encode(File& file, SkGlyphID id, int width, std::string_view text, bool isBlank);

  void write(File& file) const;

 private:
  SkFont source_;
  bool isEmbeddable_;
  std::unordered_map<SkGlyphID, Glyph> glyphs_;
  std::vector<Font> fonts_;
};

class Faces {
 public:
  // It lasts until the next call.
  Face& of(const SkFont& font);

  void write(File& file) const {
    for (const Face& face : faces_) face.write(file);
  }

 private:
  // In the order of their first use, which unlike their IDs is the same in every run.
  std::vector<Face> faces_;
  std::map<std::pair<SkTypefaceID, bool>, size_t> indices_;
};

}  // namespace sd::pdf
