// Skia caches a whole mask for each small glyph, however little of it is visible, and judges
// "small" by the font size alone. A very wide stroke or a path effect can make each mask 64 MB.
#include "include/core/SkFont.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkMaskFilter.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPaint.h"
#include "include/core/SkPathEffect.h"
#include "support/guard.h"
#include "support/intercept.h"

#ifdef __ELF__

namespace sd {
namespace {

// In pixels: twice the font size at which Skia itself turns to outlines.
constexpr float kMaxReach = 512;

// For an effect whose reach cannot be told, such as a stamp.
constexpr size_t kMaxMaskBytes = 16 << 20;

bool reachesFar(const SkPaint& paint, const SkMatrix& matrix) {
  if (paint.getStyle() == SkPaint::kFill_Style && !paint.getPathEffect()) return false;
  SkPaint outline(paint);
  outline.setImageFilter(nullptr);
  outline.setMaskFilter(nullptr);
  if (!outline.canComputeFastBounds()) outline.setPathEffect(nullptr);
  SkRect storage;
  const SkRect reach = matrix.mapRect(outline.computeFastBounds(SkRect::MakeEmpty(), &storage));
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
