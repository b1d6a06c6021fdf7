// Draws shapes as Skia would, to within the antialiasing of their edges, by the quickest route.
#pragma once

#include "raster/coverage.h"
#include "raster/scan.h"
#include "raster/stamps.h"

namespace sd::raster {

// For a run of draws on one target, within one native call. Between them the matrix may change.
class Figures {
 public:
  explicit Figures(Target& target) : target_(target) {}

  // Call it when the clip or the top layer has changed. If the caller knows the clip to be an
  // upright rectangle of the device, passing that keeps draws quick though its edges are soft.
  void clipChanged(std::optional<SkRect> upright = std::nullopt);

  // `sigma` is that of the paint's mask filter, in device pixels, if it is a normal blur.
  void draw(const Figure& figure, const SkPaint& paint, float sigma = 0);

 private:
  bool drawInColor(const SkPath& path, const SkPaint& paint);
  bool drawThroughMask(const SkPath& path, const SkPaint& paint, SkColor4f color);

  Target& target_;
  // Whatever is left to Skia still comes to our scan converter if it would take a while.
  const Patience patience_{1};
  Stamps stamps_;

  std::optional<SkRect> softClip_;
  // Not yet asked for; or asked for, and perhaps not to be had.
  std::optional<std::optional<DirectLayer>> layer_;
};

}  // namespace sd::raster
