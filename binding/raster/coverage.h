// How much of each pixel a figure covers. The quick routes find that first, and then paint
// through it.
#pragma once

#include <vector>

#include "include/core/SkPath.h"
#include "include/core/SkRRect.h"
#include "raster/direct_layer.h"

namespace sd::raster {

// A path, or else a rectangle with or without round corners.
struct Figure {
  const SkPath* path = nullptr;
  SkRRect rrect = {};

  void draw(SkCanvas& canvas, const SkPaint& paint) const;

  // The part of the device that drawing it may touch, leaving out any mask filter. Nothing if that
  // is unknown.
  std::optional<SkRect> bounds(const SkMatrix& toDevice, const SkPaint& paint) const;

  // The pixels of that within `limits`.
  std::optional<SkIRect> area(const SkMatrix& toDevice, const SkPaint& paint,
                              const SkIRect& limits) const;
};

class Coverage {
 public:
  // Starts empty. The area grows right and down to multiples of eight, which kernels rely on.
  explicit Coverage(const SkIRect& area) { reset(area); }
  void reset(const SkIRect& area);

  // Whether an area is no more than a quick route should allocate for.
  static bool canHold(const SkIRect& area) { return std::max(area.width(), area.height()) <= 8192; }

  const SkIRect& area() const { return area_; }
  uint8_t* at(int x, int y) {
    return &bytes_[size_t(y - area_.top()) * area_.width() + (x - area_.left())];
  }
  uint8_t* data() { return bytes_.data(); }
  SkPixmap pixmap();

  // Has Skia draw the figure, with the paint's stroke, dashes and antialiasing.
  void add(const Figure& figure, const SkMatrix& toDevice, const SkPaint& paint);

  // The same by coverPath, while it is empty; false if that leaves the path to Skia.
  bool addPath(const SkPath& path, const SkMatrix& toDevice, const SkPaint& paint, float opacity);

  // Paints a colour through it, on any raster canvas.
  void paint(Target& target, const SkColor4f& color);

 private:
  SkIRect area_;
  std::vector<uint8_t> bytes_;
};

// Opaque black, with the stroke, dashes and antialiasing of a paint.
SkPaint outlineOnly(SkPaint paint);

// The one colour that a paint lays over what is there, if it does no more than that and shape it.
std::optional<SkColor4f> plainColor(const SkPaint& paint);

}  // namespace sd::raster
