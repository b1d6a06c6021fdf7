#pragma once

#include <functional>

#include "include/core/SkColorSpace.h"

namespace sd {

// The tone mapping that Skia gives Chromium for a screen with no headroom, which is the reference
// white mapping of SMPTE ST 2094-50. Light is linear Rec. 2020, in units of HDR's white.
struct ToneGain {
  // What multiplies a pixel, given its brightest channel. It is the same for all up to 1, and
  // brings all from `peak` on to 1. Empty if the picture needs no mapping.
  std::function<float(float)> at;
  float peak = 1;
};

// For a PQ or HLG space. The brightest content and display are in nits, or zero if unknown.
ToneGain toneGainOf(const SkColorSpace& space, float content, float display);

}  // namespace sd
