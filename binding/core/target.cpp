#include "core/target.h"

namespace sd {

// Skia skips a layer that it cannot allocate, and what was drawn into it would silently be lost.
void Target::reserveLayer(const SkRect* bounds) {
  constexpr size_t kMaxLayers = 1024;
  constexpr size_t kMaxLayerBytes = size_t{4} << 30;
  releaseLayers();
  SkCanvas& own = canvas();
  SkRect area = SkRect::Make(own.getDeviceClipBounds());
  if (bounds && !area.intersect(own.getTotalMatrix().mapRect(*bounds))) area.setEmpty();
  const int pixelSize = own.imageInfo().bytesPerPixel();
  const size_t bytes =
      pixelSize ? size_t(area.width() * area.height()) * std::max(4, pixelSize) : 0;
  if (layers_.size() == kMaxLayers || layerBytes_ + bytes > kMaxLayerBytes) {
    throw Error(Code::Limit,
                "A canvas may have at most 1024 layers open, of 4 GiB in all; "
                "is a restore() missing?");
  }
  layers_.push_back({own.getSaveCount(), bytes});
  layerBytes_ += bytes;
}

void Target::releaseLayers() {
  for (; !layers_.empty() && layers_.back().saveCount >= canvas().getSaveCount();
       layers_.pop_back()) {
    layerBytes_ -= layers_.back().bytes;
  }
}

}  // namespace sd
