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

  // Narrows the canvas's clip.
  void clip(const SkPath& path, bool isSoft);

  // The clip, if it is known to be an upright rectangle of the device. Knowing that keeps draws
  // quick though its edges are soft.
  const std::optional<SkRect>& uprightClip() const { return uprightClip_; }

  // Call it after any other change to the clip or the top layer: after a restore, with what
  // uprightClip() was at the save.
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

  std::optional<SkRect> uprightClip_;
  // That, if it splits pixels.
  std::optional<SkRect> softClip_;
  // Not yet asked for; or asked for, and perhaps not to be had.
  std::optional<std::optional<DirectLayer>> layer_;
};

}  // namespace sd::raster
