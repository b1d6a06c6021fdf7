// The coverage of a path as a paint fills or strokes it, found without a canvas.
#pragma once

#include "include/core/SkPaint.h"
#include "include/core/SkPath.h"
#include "kernels/polygon.h"

namespace sd::raster {

// Skia draws a stroke no wider than a pixel as a hairline, and as faint as it is thin. This is that
// width in pixels, for such a stroke.
std::optional<float> hairlineWidth(const SkPaint& paint, const SkMatrix& toDevice);

// Whether coverPath and a blend are expected to take less time than Skia's drawing, and to look
// the same.
bool isQuickerHere(const SkPath& path, const SkPaint& paint, const SkMatrix& toArea, SkISize size);

// Gives the rows of an area of this size, into which `toArea` takes the path. False, with none
// given, if the path is Skia's to draw. Hairlines darken where they overlap, so `opacity` goes into
// their coverage; for all else it is ignored.
bool coverPath(const SkPath& path, const SkPaint& paint, float opacity, const SkMatrix& toArea,
               SkISize size, kernels::CoverageRows& rows);

// Copies rows into a mask that starts empty.
class MaskRows final : public kernels::CoverageRows {
 public:
  MaskRows(uint8_t* mask, size_t rowBytes) : mask_(mask), rowBytes_(rowBytes) {}
  void take(int y, const uint8_t* coverage, std::span<const kernels::Stretch> stretches) override;

 private:
  uint8_t* const mask_;
  const size_t rowBytes_;
};

}  // namespace sd::raster
