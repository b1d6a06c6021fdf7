#pragma once

#include <map>
#include <optional>

#include "include/core/SkPath.h"
#include "skia_private/inspect.h"
#include "svg/xml.h"

namespace sd::svg {

// A run as one path; nothing if it has bitmap or colour glyphs.
std::optional<SkPath> outlineOf(const GlyphRun& run, SkPoint origin);

class TextWriter {
 public:
  struct Element {
    Tag tag;
    std::string text;
  };

  // A run as a `text` element without its paint; nothing if its characters are not known.
  std::optional<Element> write(const GlyphRun& run, SkPoint origin);

 private:
  std::optional<std::string> charactersOf(const GlyphRun& run);

  // For each typeface, the character of each glyph.
  std::map<SkTypefaceID, std::vector<SkUnichar>> characters_;
};

}  // namespace sd::svg
