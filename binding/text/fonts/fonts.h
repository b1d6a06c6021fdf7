// What other parts of the addon need to draw, shape and serialize text.
#pragma once

#include "include/core/SkFont.h"
#include "include/core/SkFontMgr.h"
#include "include/core/SkStream.h"
#include "include/core/SkTextBlob.h"
#include "include/core/SkTypeface.h"
#include "modules/skshaper/include/SkShaper_factory.h"
#include "support/binding.h"
#include "text/fonts/font_files.h"

namespace sd {

template <>
inline constexpr const char* kHandle<sk_sp<SkTypeface>> = "Typeface";
template <>
inline constexpr const char* kHandle<SkFont> = "Font";
template <>
inline constexpr const char* kHandle<sk_sp<SkTextBlob>> = "TextBlob";

template <>
struct Js<SkFontStyle> : Declared<"readonly number[]", "[number, number, number]"> {
  static SkFontStyle read(const Arg& arg);
  static napi_value write(Runtime& runtime, SkFontStyle style);
};

// The registered, system and built-in fonts. Each look-up asks src/text/fonts/active-fonts.ts,
// which loads files as needed, so nothing has to be loaded beforehand: make the native call inside
// its `withFonts`. A family name may be a CSS list.
//
// Only the thread that runs JavaScript can ask; any other finds just the built-in font. To draw
// text in a job, record it into a picture first.
sk_sp<SkFontMgr> currentFonts(Runtime& runtime);

// HarfBuzz with ICU. Any thread may use it.
sk_sp<SkShapers::Factory> shaperFactory();

// An SkSerialTypefaceProc that includes the font's file, and the SkDeserialTypefaceStreamProc that
// reads it, or gives null. Neither uses its context or runs JavaScript.
sk_sp<const SkData> serializeTypeface(SkTypeface* typeface, void* context);
sk_sp<SkTypeface> deserializeTypeface(SkStream& stream, void* context);

// The same, but a typeface that was stored without its file is looked up in currentFonts.
sk_sp<SkTypeface> deserializeOrFindTypeface(Runtime& runtime, const sk_sp<SkData>& data);

}  // namespace sd
