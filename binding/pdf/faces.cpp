#include "pdf/faces.h"

#include <algorithm>
#include <cmath>

#include "include/core/SkTypeface.h"
#include "vector/glyphs.h"

namespace sd::pdf {
namespace {

constexpr size_t kMaxCodes = 0xffff;

// By the `fsType` of the OS/2 table.
bool allowsEmbedding(const SkTypeface& typeface) {
  constexpr int kOffset = 8, kUsage = 0xe, kRestricted = 0x2, kOnlyBitmaps = 0x200;
  uint8_t bytes[2] = {};
  typeface.getTableData(SkSetFourByteTag('O', 'S', '/', '2'), kOffset, sizeof bytes, bytes);
  const int type = bytes[0] << 8 | bytes[1];
  return (type & kUsage) != kRestricted && !(type & kOnlyBitmaps);
}

}  // namespace

Face::Face(const SkFont& font)
    : source_(font.refTypeface(), kEm), isEmbeddable_(allowsEmbedding(*source_.getTypeface())) {
  source_.setEmbolden(font.isEmbolden());
  source_.setHinting(SkFontHinting::kNone);
  source_.setLinearMetrics(true);
  source_.setSubpixel(true);
}

Face::Glyph& Face::glyph(SkGlyphID id) {
  const auto [entry, isNew] = glyphs_.try_emplace(id);
  if (isNew) {
    entry->second = {int(std::lround(source_.getWidth(id))),
                     vector::outlineOf(source_, id).has_value()};
  }
  return entry->second;
}

std::optional<SkGlyphID> Face::space() {
  const SkGlyphID id = source_.unicharToGlyph(' ');
  return id && source_.getBounds(id, nullptr).isEmpty() ? std::optional(id) : std::nullopt;
}

Face::Coded Face::encode(File& file, SkGlyphID id, int width, std::string_view text, bool isBlank) {
  auto& codes = glyph(id).codes;
  for (const auto& [index, code] : codes) {
    const Font& font = fonts_[index];
    if (font.isBlank == isBlank && font.codes[code].width == width && font.codes[code].text == text)
      return {font.object, code};
  }
  auto font = std::ranges::find_if(fonts_, [&](const Font& each) {
    return each.isBlank == isBlank && each.codes.size() < kMaxCodes;
  });
  if (font == fonts_.end()) font = fonts_.insert(font, {file.reserve(), source_, isBlank});
  const auto code = uint16_t(font->codes.size());
  font->codes.push_back({id, width, std::string(text)});
  // Text can give one glyph any number of meanings, and the search through them has to stay short.
  constexpr size_t kMostRemembered = 256;
  if (codes.size() < kMostRemembered) codes.emplace_back(font - fonts_.begin(), code);
  return {font->object, code};
}

void Face::write(File& file) const {
  for (const Font& font : fonts_) writeFont(file, font);
}

Face& Faces::of(const SkFont& font) {
  const auto [entry, isNew] =
      indices_.try_emplace({font.getTypeface()->uniqueID(), font.isEmbolden()}, faces_.size());
  if (isNew) faces_.emplace_back(font);
  return faces_[entry->second];
}

}  // namespace sd::pdf
