// Which glyphs a picture or a blob draws, so that it can be stored with only those.
#pragma once

#include <map>
#include <set>
#include <tuple>

#include "include/core/SkData.h"
#include "include/core/SkFont.h"
#include "include/core/SkPicture.h"
#include "include/core/SkTextBlob.h"

namespace sd {

class GlyphUse {
 public:
  void add(const SkTextBlob& blob);
  // With the pictures inside it, and inside its shaders and filters.
  void add(const SkPicture& picture);

  // As serializeTypeface. The file is the whole one if a subset would not draw the same.
  sk_sp<const SkData> store(SkTypeface& typeface) const;

 private:
  // The settings of a font that can make a glyph depend on the rest of its file: the size, the
  // hinting, and whether that is automatic and bitmaps are used.
  using Look = std::tuple<float, SkFontHinting, bool, bool>;
  using Glyphs = std::map<Look, std::set<SkGlyphID>>;

  static sk_sp<SkTypeface> subset(SkTypeface& typeface, const Glyphs& used);

  std::map<SkTypefaceID, Glyphs> used_;
};

}  // namespace sd
