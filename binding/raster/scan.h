// Our scan converter for outlines, and the choice between it and Skia's.
#pragma once

#include "include/core/SkRect.h"
#include "kernels/polygon.h"
#include "raster/outline.h"

namespace sd::raster {

using ScanRule = kernels::PolygonScanner::Rule;

// Gives the rows of an area of this size, into which `toArea` takes the outline. False, with none
// given, if it has too many edges or points too far away.
bool scan(const Outline& outline, const SkMatrix& toArea, SkISize size, ScanRule rule,
          kernels::CoverageRows& rows);

// How long Skia may be expected to take over one fill on this thread before ours stands in.
class Patience {
 public:
  // The Skia classes promise Skia's own pixels for all that it draws in this time.
  static constexpr double kUsualMilliseconds = 50;

  explicit Patience(double milliseconds);
  ~Patience();
  Patience(const Patience&) = delete;

  // Whether an estimate of Skia's time for an outline is past it. The estimate is the same on every
  // machine.
  static bool isTriedBy(const Outline& outline, SkMatrix toArea, SkISize size, ScanRule rule);

 private:
  const double outer_;
};

}  // namespace sd::raster
