// Skia does not tell how much of each pixel a clip lets through. It does apply that to whatever it
// draws, and for a moment its drawing can be sent into a mask instead of the canvas's pixels.
#pragma once

#include "include/core/SkPixmap.h"

namespace sd {

#ifdef __ELF__
inline constexpr bool kClipsGiveCoverage = true;
#else
inline constexpr bool kClipsGiveCoverage = false;
#endif

// While it lives, fills of one colour on `pixels` on this thread go into the A8 `mask`, which
// stands for the part of them at `corner`. The caller has to clip the canvas to that part.
class DrawIntoMask {
 public:
  DrawIntoMask(const SkPixmap& pixels, const SkPixmap& mask, SkIPoint corner);
  DrawIntoMask(const DrawIntoMask&) = delete;
  ~DrawIntoMask();

  // The mask, in the coordinates of `part` of the pixels.
  SkPixmap standInFor(const SkPixmap& part) const;

 private:
  const SkPixmap pixels_, mask_;
  const SkIPoint corner_;
};

}  // namespace sd
