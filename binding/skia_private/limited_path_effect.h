// Path effects that refuse to make more geometry than fits in memory.
//
// How much an effect makes depends on the shape that it meets, which may be a glyph or the output
// of another effect, so the check has to sit inside the effect.
#pragma once

#include <functional>

#include "include/core/SkPathEffect.h"
#include "support/binding.h"

namespace sd {

// Adds the check to an effect that Skia has just made, or gives null for null. Its operands, if it
// has any, must have the check already. A refusal goes to the call's Guard.
sk_sp<SkPathEffect> limited(sk_sp<SkPathEffect> effect);

// Has an effect tell `count` the points of each result. If that refuses the call, there are no
// more.
sk_sp<SkPathEffect> metered(sk_sp<SkPathEffect> effect, std::function<void(size_t)> count);

// Like SkPathEffect::Deserialize, with the check added to every part.
sk_sp<SkPathEffect> deserializeLimited(const SkData& data);

struct DashInfo {
  SkSpan<const float> intervals;
  float phase;
};

std::optional<DashInfo> asADash(const SkPathEffect& effect);

std::optional<SkRect> computeFastBounds(const SkPathEffect& effect, SkRect bounds);

}  // namespace sd
