#include "text/fonts/glyph_use.h"

#include <algorithm>

#include "include/core/SkSerialProcs.h"
#include "include/core/SkSurface.h"
#include "include/utils/SkNoDrawCanvas.h"
#include "skia_private/pictures/format.h"
#include "text/fonts/fonts.h"
#include "text/fonts/subset.h"
#include "vector/glyphs.h"

namespace sd {
namespace {

// Larger glyphs are compared at this size.
constexpr float kLargestCompared = 64;

// FreeType's own hinting takes its heights from a few letters of each script, which are among the
// first of the script's 256 characters or in ASCII.
std::vector<CharacterRange> hintingModels(const SkTypeface& typeface,
                                          const std::vector<SkGlyphID>& glyphs) {
  constexpr SkUnichar kFirstIdeograph = 0x2e80;
  vector::CharacterMaps maps;
  std::set<SkUnichar> blocks;
  for (const SkGlyphID glyph : glyphs) {
    const SkUnichar character = maps.characterOf(typeface, glyph);
    if (character >= 0x300 && character < kFirstIdeograph) blocks.insert(character & ~0xff);
  }
  std::vector<CharacterRange> ranges = {{' ', '~'}};
  for (const SkUnichar first : blocks) ranges.push_back({first, first + 0xff});
  return ranges;
}

std::vector<uint32_t> pixelsOf(const SkFont& font, SkGlyphID glyph, const SkIRect& box) {
  std::vector<uint32_t> pixels(size_t(box.width()) * box.height());
  const auto info = SkImageInfo::MakeN32Premul(box.size());
  const SkPoint at = SkPoint::Make(-box.x(), -box.y());
  if (const auto surface = SkSurfaces::WrapPixels(info, pixels.data(), info.minRowBytes()))
    surface->getCanvas()->drawGlyphs({&glyph, 1}, {&at, 1}, {}, font, SkPaint());
  return pixels;
}

bool drawAlike(const SkFont& whole, const SkFont& part, SkGlyphID glyph) {
  constexpr float kReach = 4 * kLargestCompared;
  SkRect bounds = whole.getBounds(glyph, nullptr);
  if (bounds != part.getBounds(glyph, nullptr) || whole.getWidth(glyph) != part.getWidth(glyph))
    return false;
  return !bounds.intersect({-kReach, -kReach, kReach, kReach}) ||
         pixelsOf(whole, glyph, bounds.roundOut()) == pixelsOf(part, glyph, bounds.roundOut());
}

}  // namespace

void GlyphUse::add(const SkTextBlob& blob) {
  SkTextBlob::Iter::ExperimentalRun run;
  for (SkTextBlob::Iter runs(blob); runs.experimentalNext(&run);) {
    const SkFont& font = run.font;
    const Look look{std::min(kLargestCompared, font.getSize()), font.getHinting(),
                    font.isForceAutoHinting(), font.isEmbeddedBitmaps()};
    used_[font.getTypeface()->uniqueID()][look].insert(run.glyphs, run.glyphs + run.count);
  }
}

// Only serializing a picture reaches all of those that are inside it.
void GlyphUse::add(const SkPicture& picture) {
  struct Search final : SkNoDrawCanvas {
    explicit Search(GlyphUse& use) : SkNoDrawCanvas(0, 0), use(use) {}
    void onDrawTextBlob(const SkTextBlob* blob, float, float, const SkPaint&) override {
      use.add(*blob);
    }
    GlyphUse& use;
    std::set<uint32_t> seen;
  } search(*this);
  constexpr auto kSkip = [](auto*, void*) -> sk_sp<const SkData> { return placeholder(); };
  const auto visit = [](SkPicture* inner, void* context) -> sk_sp<const SkData> {
    auto& self = *static_cast<Search*>(context);
    if (!self.seen.insert(inner->uniqueID()).second) return placeholder();
    self.resetCanvas(inner->cullRect().roundOut());
    inner->playback(&self);
    return nullptr;
  };
  const SkSerialProcs procs{visit, &search, kSkip, nullptr, kSkip, nullptr};
  SkNullWStream nowhere;
  picture.serialize(&nowhere, &procs);
}

sk_sp<SkTypeface> GlyphUse::subset(SkTypeface& typeface, const Glyphs& used) {
  std::vector<SkGlyphID> glyphs;
  bool isHinted = false;
  for (const auto& [look, own] : used) {
    glyphs.insert(glyphs.end(), own.begin(), own.end());
    isHinted |= std::get<SkFontHinting>(look) != SkFontHinting::kNone;
  }
  const auto models = isHinted ? hintingModels(typeface, glyphs) : std::vector<CharacterRange>();
  const auto position = positionOf(typeface);
  const auto part = makeTypeface(
      subsetInPlace(typeface, glyphs, models),
      SkFontArguments().setVariationDesignPosition({position.data(), int(position.size())}));
  if (!part || part->fontStyle() != typeface.fontStyle()) return nullptr;

  for (const auto& [look, own] : used) {
    const auto& [size, hinting, isAutomatic, usesBitmaps] = look;
    SkFont whole(sk_ref_sp(&typeface), size);
    whole.setHinting(hinting);
    whole.setForceAutoHinting(isAutomatic);
    whole.setEmbeddedBitmaps(usesBitmaps);
    SkFont other = whole;
    other.setTypeface(part);
    if (!std::ranges::all_of(own, [&](SkGlyphID glyph) { return drawAlike(whole, other, glyph); }))
      return nullptr;
  }
  return part;
}

sk_sp<const SkData> GlyphUse::store(SkTypeface& typeface) const {
  const auto found = used_.find(typeface.uniqueID());
  const auto part = found == used_.end() ? nullptr : subset(typeface, found->second);
  return serializeTypeface(part ? part.get() : &typeface, nullptr);
}

}  // namespace sd
