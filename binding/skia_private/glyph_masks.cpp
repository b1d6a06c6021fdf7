// Skia caches a whole mask for each small glyph, however little of it is visible, and judges
// "small" by the font size alone. A very wide stroke or a path effect can make each mask 64 MB.
#include "include/core/SkFont.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPaint.h"
#include "include/core/SkStrokeRec.h"
#include "skia_private/intercept.h"
#include "skia_private/limited_path_effect.h"
#include "support/guard.h"

#ifdef __ELF__

namespace sd {
namespace {

// In pixels: twice the font size at which Skia itself turns to outlines.
constexpr float kMaxReach = 512;

// For an effect whose reach cannot be told, such as a stamp.
constexpr size_t kMaxMaskBytes = 16 << 20;

// How far the stroke and the path effect can go from a point of a glyph.
SkRect reachOf(const SkPaint& paint) {
  const SkPathEffect* effect = paint.getPathEffect();
  const auto moved = effect ? computeFastBounds(*effect, SkRect::MakeEmpty()) : std::nullopt;
  const float radius = SkStrokeRec::GetInflationRadius(paint, paint.getStyle());
  return moved.value_or(SkRect::MakeEmpty()).makeOutset(radius, radius);
}

bool reachesFar(const SkPaint& paint, const SkMatrix& matrix) {
  if (paint.getStyle() == SkPaint::kFill_Style && !paint.getPathEffect()) return false;
  const SkRect reach = matrix.mapRect(reachOf(paint));
  return !(std::max(reach.width(), reach.height()) <= 2 * kMaxReach);
}

}  // namespace

INTERCEPT(drawsOutlines, "_ZN12SkStrikeSpec16ShouldDrawAsPathERK7SkPaintRK6SkFontRK8SkMatrix", bool,
          const SkPaint& paint, const SkFont& font, const SkMatrix& matrix) {
  return skias_drawsOutlines(paint, font, matrix) || reachesFar(paint, matrix);
}

// SkGlyph::imageSize, whose header Skia does not ship.
size_t maskBytes(const void* glyph) asm("_ZNK7SkGlyph9imageSizeEv");

INTERCEPT(makeMask, "_ZN7SkGlyph8setImageEP12SkArenaAllocP15SkScalerContext", bool, void* glyph,
          void* arena, void* scaler) {
  if (maskBytes(glyph) <= kMaxMaskBytes || !Guard::current()) {
    return skias_makeMask(glyph, arena, scaler);
  }
  Guard::current()->refuse(Code::Limit,
                           "With its path effect a glyph covers more than 16 million pixels; draw "
                           "the outline of the text as a path instead");
  return false;
}

}  // namespace sd

#endif
