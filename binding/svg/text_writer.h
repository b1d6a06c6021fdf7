#pragma once

#include <optional>

#include "svg/xml.h"
#include "vector/glyphs.h"

namespace sd::svg {

class TextWriter {
 public:
  struct Element {
    Tag tag;
    std::string text;
  };

  // A run as a `text` element without its paint; nothing if its characters are not known.
  std::optional<Element> write(const vector::GlyphRun& run, SkPoint origin);

 private:
  std::optional<std::string> charactersOf(const vector::GlyphRun& run);

  vector::CharacterMaps characterMaps_;
};

}  // namespace sd::svg
