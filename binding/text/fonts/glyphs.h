// Unshaped text as an argument: a string, or glyph IDs.
#pragma once

#include "include/core/SkFontTypes.h"
#include "support/args/ranges.h"
#include "text/fonts/fonts.h"

namespace sd {

// Keeps a run's storage well within what Skia's 32-bit sizes can count.
inline constexpr size_t kMaxTextLength = 1 << 24;

inline void checkTextLength(const std::string& name, size_t length, size_t limit = kMaxTextLength) {
  requireLengthAtMost(name, length, limit);
}

// A string that is refused before it is copied if it has more than `Limit` UTF-16 units, and so
// more than that many bytes.
template <size_t Limit>
struct LimitedString : std::string {};

template <size_t Limit>
struct Js<LimitedString<Limit>> : Declared<"string"> {
  static LimitedString<Limit> read(const Arg& arg) {
    size_t units = 0;
    napi_get_value_string_utf16(arg.runtime.env(), arg.value, nullptr, 0, &units);
    if (units > Limit) checkTextLength(arg.name, units, Limit);
    return {Js<std::string>::read(arg)};
  }
};

class GlyphSource {
 public:
  // Empty for glyph IDs.
  const std::string& text() const { return utf8_; }

  std::vector<SkGlyphID> glyphsIn(const SkFont& font) && {
    if (utf8_.empty()) return std::move(glyphs_);
    glyphs_.resize(utf8_.size());
    glyphs_.resize(font.textToGlyphs(utf8_.data(), utf8_.size(), SkTextEncoding::kUTF8, glyphs_));
    return std::move(glyphs_);
  }

 private:
  friend struct Js<GlyphSource>;
  std::string utf8_;
  std::vector<SkGlyphID> glyphs_;
};

template <>
struct Js<GlyphSource> : Declared<"string | t.NumberList"> {
  static GlyphSource read(const Arg& arg) {
    GlyphSource source;
    if (arg.runtime.typeOf(arg.value) == napi_string) {
      source.utf8_ = Js<LimitedString<kMaxTextLength>>::read(arg);
    } else {
      source.glyphs_ = Js<std::vector<SkGlyphID>>::read(arg);
    }
    checkTextLength(arg.name, source.utf8_.size() + source.glyphs_.size());
    return source;
  }
};

inline size_t byteSize(const std::vector<SkGlyphID>& glyphs) {
  return glyphs.size() * sizeof(SkGlyphID);
}

// A blob does not know its own size. This is an estimate.
inline Weighing<sk_sp<SkTextBlob>> weighed(sk_sp<SkTextBlob> blob) {
  size_t bytes = 0;
  if (blob) {
    SkTextBlob::Iter::Run run;
    for (SkTextBlob::Iter runs(*blob); runs.next(&run);) bytes += 64 + 10 * size_t(run.fGlyphCount);
  }
  return {std::move(blob), bytes};
}

}  // namespace sd
