// The last stage of the row pipeline: blends rows into a canvas through the coverage of a figure
// and of the clip. Frames, Canvas 2D's images and its gradients all end here.
#pragma once

#include "kernels/blend.h"
#include "kernels/pipeline/rows.h"
#include "raster/coverage.h"

namespace sd::raster {

class Fill {
 public:
  // Below this many pixels, setting up takes longer than Skia's drawing.
  static constexpr int kFewestPixels = 1024;

  // Nothing unless the canvas is drawing on 8-bit premultiplied pixels, colours of `space` need no
  // conversion there, and the paint fills, by SrcOver or Src, with no filter. Its shader is the
  // caller's concern. The arguments have to outlive the result.
  static std::optional<Fill> prepare(Target& target, const Figure& figure, const SkPaint& paint,
                                     const SkColorSpace* space);

  // The device pixels that it may change.
  const SkIRect& area() const { return area_; }
  const SkPixmap& pixels() const { return layer_.pixels; }

  // `rows` are in device coordinates, and their channels in the order of `colorType`.
  void run(kernels::Rows& rows, kernels::SourceAlpha alpha, SkColorType colorType) const;

 private:
  Fill(SkCanvas& canvas, const DirectLayer& layer, const Figure& figure, const SkPaint& paint,
       const SkIRect& area, bool splitsNoPixel)
      : canvas_(canvas),
        layer_(layer),
        figure_(figure),
        paint_(paint),
        area_(area),
        splitsNoPixel_(splitsNoPixel) {}

  Coverage* cover(const SkIRect& band, Coverage& coverage) const;
  void paintTile(const SkIRect& tile, Coverage* coverage, kernels::Rows& rows, uint32_t* spare,
                 kernels::Blend blend) const;

  SkCanvas& canvas_;
  const DirectLayer layer_;
  const Figure& figure_;
  const SkPaint& paint_;
  const SkIRect area_;
  // Whether the figure covers all of `area_`, fully.
  const bool splitsNoPixel_;
};

}  // namespace sd::raster
