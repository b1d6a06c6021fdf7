// A run of glyphs as the operators that show it.
#pragma once

#include "pdf/resources.h"

namespace sd::pdf {

struct TextStyle {
  // From the blob's coordinates.
  SkMatrix toPage;
  // For the parts of colour glyphs that take the text's colour.
  SkColor color;
  bool isHidden;
};

// The fill must have been set.
std::string showText(Resources& resources, const vector::GlyphRun& run, const TextStyle& style,
                     const Cancel& cancel);

}  // namespace sd::pdf
