#include "text/fonts/font_files.h"

#include <woff2/decode.h>

#include <atomic>
#include <string>
#include <string_view>

#include "include/core/SkFontMgr.h"
#include "include/core/SkGraphics.h"
#include "include/ports/SkFontMgr_empty.h"
#include "modules/skshaper/include/SkShaper_harfbuzz.h"
#include "support/embed.h"

EMBED(regularFont, BUILT_IN_FONT_DIR "/400Regular/Arimo_400Regular.ttf");
EMBED(boldFont, BUILT_IN_FONT_DIR "/700Bold/Arimo_700Bold.ttf");

namespace sd {
namespace {

// The caches count glyphs and faces, not the files behind them. Emptying them each time that this
// many bytes of fonts have been loaded bounds what they hold of fonts that were dropped.
constexpr size_t kBytesBetweenPurges = 16 << 20;

bool startsWith(const SkData& file, std::string_view signature) {
  return std::string_view(static_cast<const char*>(file.data()), file.size())
      .starts_with(signature);
}

sk_sp<SkData> unpackWoff2(const SkData& file) {
  std::string font;
  woff2::WOFF2StringOut out(&font);
  out.SetMaxSize(kMaxUnpackedFontBytes);
  if (!woff2::ConvertWOFF2ToTTF(file.bytes(), file.size(), &out)) return nullptr;
  return SkData::MakeWithCopy(font.data(), out.Size());
}

// FreeType opens a font that has lost its last tables, and then draws nothing with it.
bool isCutOff(const SkData& file, int index) {
  const size_t size = file.size();
  auto word = [&](size_t at) -> size_t {
    if (at + 4 > size) return size;
    const uint8_t* bytes = file.bytes() + at;
    return uint32_t(bytes[0]) << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
  };
  const size_t start = startsWith(file, "ttcf") ? word(12 + 4 * size_t(index & 0xffff)) : 0;
  const size_t tables = word(start + 4) >> 16;
  for (size_t i = 0; i < tables; ++i) {
    const size_t record = start + 12 + 16 * i;
    if (word(record + 8) + word(record + 12) > size) return true;
  }
  return false;
}

sk_sp<SkTypeface> open(sk_sp<SkData> font, const SkFontArguments& arguments) {
  static const SkFontMgr* const freeType = SkFontMgr_New_Custom_Empty().release();
  return freeType->makeFromStream(SkMemoryStream::Make(std::move(font)), arguments);
}

SkTypeface* openEmbedded(const unsigned char* begin, const unsigned char* end) {
  return open(SkData::MakeWithoutCopy(begin, end - begin), {}).release();
}

}  // namespace

size_t unpackedFontSize(const SkData& file) {
  // Both formats declare it in the same place.
  const bool packed = startsWith(file, "wOFF") || startsWith(file, "wOF2");
  return packed ? woff2::ComputeWOFF2FinalSize(file.bytes(), file.size()) : file.size();
}

sk_sp<SkData> admitFont(sk_sp<const SkData> bytes, int index) {
  if (!bytes) return nullptr;
  sk_sp<SkData> file(const_cast<SkData*>(bytes.release()));
  const size_t size = unpackedFontSize(*file);
  if (size > std::max(kMaxUnpackedFontBytes, file->size())) return nullptr;
  if (startsWith(*file, "wOF2")) file = unpackWoff2(*file);
  if (!file || (!startsWith(*file, "wOFF") && isCutOff(*file, index))) return nullptr;

  static std::atomic<size_t> loaded = 0;
  if ((loaded += size) > kBytesBetweenPurges) {
    loaded = 0;
    releaseCachedTypefaces();
  }
  return file;
}

sk_sp<SkTypeface> makeTypeface(sk_sp<SkData> file, const SkFontArguments& arguments) {
  file = admitFont(std::move(file), arguments.getCollectionIndex());
  return file ? open(std::move(file), arguments) : nullptr;
}

sk_sp<SkTypeface> builtInTypeface(bool bold) {
  if (bold) {
    static SkTypeface* const typeface = openEmbedded(boldFont, boldFontEnd);
    return sk_ref_sp(typeface);
  }
  static SkTypeface* const typeface = openEmbedded(regularFont, regularFontEnd);
  return sk_ref_sp(typeface);
}

void releaseCachedTypefaces() {
  SkShapers::HB::PurgeCaches();
  SkGraphics::PurgeFontCache();
}

}  // namespace sd
