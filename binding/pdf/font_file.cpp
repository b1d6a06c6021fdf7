#include "pdf/font_file.h"

#include <algorithm>

#include "include/core/SkFontMetrics.h"
#include "include/core/SkString.h"
#include "include/core/SkTypeface.h"
#include "pdf/cff.h"
#include "text/fonts/subset.h"

namespace sd::pdf {
namespace {

std::string twoBytes(size_t value) { return {char(value >> 8), char(value)}; }

// Six capitals that differ between subsets, and then what is safe of the font's own name.
std::string subsetName(const Font& font) {
  SkString own;
  font.source.getTypeface()->getPostScriptName(&own);
  Digest digest = Digest().add(std::to_string(font.object));
  for (const GlyphCode& code : font.codes) digest.add(twoBytes(code.glyph));
  std::string name;
  for (uint32_t bits = digest.checksum(); name.size() < 6; bits /= 26) name += 'A' + bits % 26;
  name += '+';
  for (const char c : std::string_view(own.c_str()).substr(0, 100)) {
    if ((c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'z') || c == '-') name += c;
  }
  return name.back() == '+' ? name + "Font" : name;
}

std::string toUnicode(const std::vector<GlyphCode>& codes) {
  // The limits of a CMap: entries in a block, and bytes in a value.
  constexpr size_t kBlock = 100, kLongest = 512;
  std::string map =
      "/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n"
      "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"
      "/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n"
      "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n";
  for (size_t first = 1; first < codes.size(); first += kBlock) {
    const size_t end = std::min(first + kBlock, codes.size());
    map += std::to_string(end - first) + " beginbfchar\n";
    for (size_t i = first; i < end; ++i) {
      map += "<" + hexOf(twoBytes(i)) + "> <" + hexOf(utf16Of(codes[i].text).substr(0, kLongest)) +
             ">\n";
    }
    map += "endbfchar\n";
  }
  return map + "endcmap CMapName currentdict/CMap defineresource pop end end\n";
}

// The entries that the font and its descriptor get from the embedded file.
struct Embedded {
  std::string font, descriptor;
};

std::optional<Embedded> asTrueType(File& file, const Font& font) {
  const SkTypeface& typeface = *font.source.getTypeface();
  if (font.isBlank || font.source.isEmbolden() ||
      !typeface.getTableSize(SkSetFourByteTag('g', 'l', 'y', 'f')))
    return {};
  std::vector<SkGlyphID> glyphs;
  for (const GlyphCode& code : font.codes) glyphs.push_back(code.glyph);
  const auto subset = subsetRenumbered(typeface, glyphs);
  if (!subset) return {};
  std::string numbers;
  for (const SkGlyphID glyph : subset->glyphs) numbers += twoBytes(glyph);
  const std::string_view bytes(static_cast<const char*>(subset->file->data()),
                               subset->file->size());
  const Ref map = file.addStream("", numbers);
  const Ref program = file.addStream("/Length1 " + std::to_string(bytes.size()), bytes);
  return Embedded{"/Subtype/CIDFontType2/CIDToGIDMap " + reference(map),
                  "/FontFile2 " + reference(program)};
}

Embedded asCff(File& file, const Font& font, const std::string& name, const SkIRect& box) {
  std::vector<CffGlyph> glyphs;
  for (const GlyphCode& code : font.codes) {
    const auto outline =
        font.isBlank || glyphs.empty() ? std::nullopt : font.source.getPath(code.glyph);
    glyphs.push_back({outline.value_or(SkPath()).makeScale(1, -1), code.width});
  }
  const Ref program = file.addStream("/Subtype/CIDFontType0C", writeCff(name, glyphs, box));
  return {"/Subtype/CIDFontType0", "/FontFile3 " + reference(program)};
}

int flagsOf(const SkTypeface& typeface) {
  constexpr int kFixedPitch = 1, kSymbolic = 4, kItalic = 64;
  return kSymbolic | (typeface.isFixedPitch() ? kFixedPitch : 0) |
         (typeface.isItalic() ? kItalic : 0);
}

}  // namespace

void writeFont(File& file, const Font& font) {
  const std::string name = subsetName(font);
  const SkTypeface& typeface = *font.source.getTypeface();
  SkFontMetrics metrics;
  font.source.getMetrics(&metrics);
  SkRect ink = SkRect::MakeLTRB(0, metrics.fAscent, kEm, metrics.fDescent);
  Words widths;
  for (const GlyphCode& code : font.codes) {
    widths << code.width;
    if (!font.isBlank) ink.join(font.source.getBounds(code.glyph, nullptr));
  }
  const SkIRect box = SkMatrix::Scale(1, -1).mapRect(ink).roundOut();
  auto embedded = asTrueType(file, font);
  if (!embedded) embedded = asCff(file, font, name, box);

  Words descriptor;
  descriptor << "<</Type/FontDescriptor/FontName/" + name << "/Flags" << flagsOf(typeface);
  descriptor << "/FontBBox" << SkRect::Make(box) << "/ItalicAngle"
             << (typeface.isItalic() ? -12 : 0);
  descriptor << "/Ascent" << -metrics.fAscent << "/Descent" << -metrics.fDescent;
  descriptor << "/CapHeight" << metrics.fCapHeight << "/StemV" << typeface.fontStyle().weight() / 5;
  descriptor << embedded->descriptor << ">>";
  Words glyphs;
  glyphs << "<</Type/Font/BaseFont/" + name << embedded->font;
  glyphs << "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>";
  glyphs << "/FontDescriptor" << reference(file.add(descriptor.take()));
  glyphs << "/W[0[" << widths.take() << "]]>>";
  Words whole;
  whole << "<</Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont/" + name;
  whole << "/DescendantFonts[" << reference(file.add(glyphs.take())) << "]";
  whole << "/ToUnicode" << reference(file.addStream("", toUnicode(font.codes))) << ">>";
  file.put(font.object, whole.take());
}

}  // namespace sd::pdf
