// The masks of small shapes, kept for when the same shape comes again, as a chart's markers do.
#pragma once

#include <vector>

#include "raster/coverage.h"

namespace sd::raster {

class Stamps {
 public:
  // Whether a path that may touch this area of the device is one to keep.
  static bool suits(const SkPath& path, const SkPaint& paint, const SkRect& area);

  struct Stamp {
    SkPixmap mask;  // Good until the next call.
    SkIRect area;   // The mask may be wider.
  };

  // Skia's coverage of the path, times `opacity`, once moved by up to a 32nd of a pixel. It is
  // moved whether it had been kept or not, so the order of draws has no say in the picture.
  std::optional<Stamp> find(const SkPath& path, const SkPaint& paint, float opacity,
                            const SkMatrix& toDevice);

 private:
  struct Entry {
    uint32_t at = 0, keySize = 0;  // In `store_`, where the mask follows the key.
    SkIRect area = {};             // From the pixel of the first point.
  };

  bool make(Entry& entry, const SkPath& path, const SkPaint& paint, float opacity,
            const SkMatrix& toDevice);

  Coverage sheet_{SkIRect::MakeEmpty()};
  std::unique_ptr<SkCanvas> canvas_;
  std::vector<Entry> entries_;
  std::vector<int32_t> store_;
  // All that decides the mask. It starts with the points, in parts of a pixel.
  std::vector<int32_t> key_;
};

}  // namespace sd::raster
