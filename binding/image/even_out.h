// Mipmaps shrink both directions alike, and so blur the one that was to shrink less.
#pragma once

#include "include/core/SkImage.h"
#include "include/core/SkMatrix.h"

namespace sd {

// How many times more one direction shrinks than the other. Growing counts as staying the same.
float unevenness(const SkMatrix& toDevice);

// Shrinks the direction that is to shrink more, until the two are even.
sk_sp<SkImage> evenedOut(sk_sp<SkImage> image, const SkMatrix& toDevice);

}  // namespace sd
