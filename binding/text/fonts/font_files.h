// Font files as typefaces. Any thread may call these.
#pragma once

#include "include/core/SkData.h"
#include "include/core/SkStream.h"
#include "include/core/SkTypeface.h"

namespace sd {

// The most that a WOFF or WOFF2 file may unpack to.
inline constexpr size_t kMaxUnpackedFontBytes = 256 << 20;

// The size of the font that a file holds: its own, or the one that a compressed file declares.
size_t unpackedFontSize(const SkData& file);

// The file in a form that FreeType reads; null if it is cut off or would unpack past the limit.
sk_sp<SkData> admitFont(sk_sp<const SkData> file, int index = 0);

// Null unless the bytes are a font.
sk_sp<SkTypeface> makeTypeface(sk_sp<SkData> file, const SkFontArguments& arguments = {});

sk_sp<SkTypeface> builtInTypeface(bool bold = false);

// Skia's caches of glyphs and of HarfBuzz faces keep their typefaces alive; this lets go of them.
void releaseCachedTypefaces();

}  // namespace sd
