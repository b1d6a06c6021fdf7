#include "svg/text_writer.h"

#include <algorithm>
#include <cmath>

#include "include/core/SkString.h"
#include "include/core/SkTypeface.h"

namespace sd::svg {
namespace {

// The family as a CSS string, then a generic one for viewers that lack it.
std::string familyList(const SkTypeface& typeface) {
  SkString family;
  typeface.getFamilyName(&family);
  std::string list = "'";
  for (char c : std::string_view(family.c_str())) {
    if (c == '\'' || c == '\\') list += '\\';
    list += c;
  }
  const bool isSerif = family.contains("Serif") && !family.contains("Sans");
  return list + "', " + (typeface.isFixedPitch() ? "monospace" : isSerif ? "serif" : "sans-serif");
}

void setFont(Tag& tag, const SkFont& font) {
  const SkFontStyle style = font.getTypeface()->fontStyle();
  tag.set("font-family", familyList(*font.getTypeface())).set("font-size", font.getSize());
  tag.setUnless("font-weight", font.isEmbolden() ? SkFontStyle::kBold_Weight : style.weight(),
                SkFontStyle::kNormal_Weight);
  if (style.slant() != SkFontStyle::kUpright_Slant || font.getSkewX() != 0)
    tag.set("font-style", "italic");
  if (style.width() != SkFontStyle::kNormal_Width)
    tag.set("font-stretch", style.width() < SkFontStyle::kNormal_Width ? "condensed" : "expanded");
}

}  // namespace

std::optional<std::string> TextWriter::charactersOf(const vector::GlyphRun& run) {
  if (!run.text.empty()) return run.text;
  std::string text;
  for (SkGlyphID glyph : run.glyphs) {
    const SkUnichar character = characterMaps_.characterOf(*run.font.getTypeface(), glyph);
    // A viewer would reorder and join these again, although the glyphs already are.
    if (!character || vector::isRightToLeft(character)) return {};
    vector::spell(character, text);
  }
  return text;
}

std::optional<TextWriter::Element> TextWriter::write(const vector::GlyphRun& run, SkPoint origin) {
  const auto text = charactersOf(run);
  const auto onlyTurns = [](const SkMatrix& placement) {
    return std::abs(SkPoint::Length(placement.getScaleX(), placement.getSkewY()) - 1) < 1e-5f;
  };
  if (!text || run.font.getScaleX() != 1 || !std::ranges::all_of(run.placements, onlyTurns))
    return {};

  // Glyphs are placed one by one where each is one character, and placing them disturbs no shaping.
  const auto startsCharacter = [](uint8_t byte) { return (byte & 0xc0) != 0x80; };
  const auto needsNoShaping = [&](uint8_t byte) { return byte < (run.text.empty() ? 0xf0 : 0xcc); };
  const bool placesEach =
      size_t(std::ranges::count_if(*text, startsCharacter)) == run.glyphs.size() &&
      std::ranges::all_of(*text, needsNoShaping);
  const bool isTurned = !std::ranges::all_of(run.placements, &SkMatrix::isTranslate);
  if (isTurned && !placesEach && run.glyphs.size() > 1) return {};
  const auto leavesLine = [&](const SkMatrix& placement) {
    return placement.getTranslateY() != run.placements[0].getTranslateY();
  };
  const size_t placed = placesEach ? run.glyphs.size() : 1;
  const size_t lines = std::ranges::any_of(run.placements, leavesLine) ? placed : 1;
  std::string xs, ys, angles;
  for (size_t i = 0; i < placed; ++i) {
    xs += (i ? " " : "") + number(origin.fX + run.placements[i].getTranslateX());
    if (i < lines) ys += (i ? " " : "") + number(origin.fY + run.placements[i].getTranslateY());
    if (!isTurned) continue;
    const float radians = std::atan2(run.placements[i].getSkewY(), run.placements[i].getScaleX());
    angles += (i ? " " : "") + number(SkRadiansToDegrees(radians));
  }

  Tag tag("text");
  tag.set("x", xs).set("y", ys).set("xml:space", "preserve");
  if (isTurned) tag.set("rotate", angles);
  setFont(tag, run.font);
  if (!run.clusters.empty() && run.clusters.front() > run.clusters.back())
    tag.set("direction", "rtl").set("text-anchor", "end");
  return Element{tag, *text};
}

}  // namespace sd::svg
