// How much geometry a path effect will make from a shape, worked out before it runs.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "include/core/SkMatrix.h"
#include "include/core/SkPath.h"
#include "include/core/SkStrokeRec.h"

namespace sd {

class Growth {
 public:
  // From the name and the fields with which Skia serializes one effect.
  Growth(std::string_view name, std::span<const uint32_t> fields);

  // Why the effect may not add its result for `src` to `made` points; nothing if it may.
  std::optional<std::string> refusal(const SkPath& src, const SkStrokeRec& rec, size_t made) const;

  // `src`, with any contour that is too long for Skia to finish cut up between two stamps.
  SkPath inPieces(const SkPath& src) const;

 private:
  enum class Kind { Other, Discrete, Stamps, Hatch, Lattice };

  Kind kind_ = Kind::Other;
  float step_ = 0;         // of an effect that repeats along the outline
  SkMatrix toCells_;       // of one that repeats over the area
  double pointsEach_ = 1;  // for each repeat, or else for each point of the shape
};

}  // namespace sd
