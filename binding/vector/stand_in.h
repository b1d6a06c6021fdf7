// Draws as pixels, for where a file cannot hold them as they are.
#pragma once

#include "support/cancel.h"
#include "vector/drawing.h"

namespace sd::vector {

class StandIn {
 public:
  // `alone` is as for Drawing::replay.
  StandIn(const Drawing& drawing, Draws range, bool alone);

  // The whole units of the canvas that the draws may change.
  const SkRect& reach() const { return reach_; }

  // `box` must not be empty.
  sk_sp<SkImage> render(const SkRect& box, float density, const Cancel& cancel) const;

 private:
  const bool isSizedInPixels_;
  sk_sp<SkPicture> picture_;
  SkRect reach_;
};

}  // namespace sd::vector
