// Draws as pixels, for where a file cannot hold them as they are.
#pragma once

#include <cmath>

#include "support/cancel.h"
#include "vector/drawing.h"

namespace sd::vector {

// In pixels to the unit. There are fewer where they would be too many.
struct Density {
  float usual;
  // A blurred draw has little detail to lose, and may go down to this.
  float least = usual;
};

class StandIn {
 public:
  // `alone` is as for Drawing::replay.
  StandIn(const Drawing& drawing, Draws range, bool alone);

  // The whole units of the canvas that the draws may change.
  const SkRect& reach() const { return reach_; }

  // `box` must not be empty.
  sk_sp<SkImage> render(const SkRect& box, Density density, const Cancel& cancel) const;

 private:
  const bool isSizedInPixels_;
  // The density that keeps all of the detail.
  float enough_ = INFINITY;
  sk_sp<SkPicture> picture_;
  SkRect reach_;
};

}  // namespace sd::vector
