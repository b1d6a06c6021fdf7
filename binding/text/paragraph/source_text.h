#pragma once

#include <string_view>

#include "include/core/SkCanvas.h"
#include "modules/skparagraph/include/Paragraph.h"

namespace sd {

// Paints a paragraph in blobs that have its characters. Skia's own have only the glyphs. `text` is
// all that was added to it, with U+FFFC for each placeholder.
void paintWithText(skia::textlayout::Paragraph& paragraph, std::string_view text,
                   std::string_view ellipsis, SkCanvas& canvas, SkPoint at);

}  // namespace sd
