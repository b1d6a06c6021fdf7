#include "codec/upright.h"

#include <algorithm>

namespace sd::codec {

Turn::Turn(int orientation)
    : mirrorsX(orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8),
      mirrorsY(orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7),
      swapsAxes(orientation >= 5) {}

UprightWriter::UprightWriter(const SkPixmap& upright, int orientation)
    : upright_(upright),
      turn_(orientation),
      width_(turn_.swapsAxes ? upright.height() : upright.width()),
      height_(turn_.swapsAxes ? upright.width() : upright.height()),
      band_(turn_.swapsAxes ? static_cast<size_t>(width_) * std::min(kBand, height_) : 0) {}

uint8_t* UprightWriter::row() {
  return reinterpret_cast<uint8_t*>(turn_.swapsAxes
                                        ? &band_[static_cast<size_t>(pushed_ % kBand) * width_]
                                        : uprightRow(placeOf(pushed_)));
}

void UprightWriter::push() {
  if (turn_.mirrorsX) {
    auto* pixels = reinterpret_cast<uint32_t*>(row());
    std::reverse(pixels, pixels + width_);
  }
  pushed_++;
  if (turn_.swapsAxes && (pushed_ % kBand == 0 || pushed_ == height_)) writeBand();
}

void UprightWriter::writeBand() {
  const int top = (pushed_ - 1) / kBand * kBand;
  const size_t count = pushed_ - top;
  const ptrdiff_t step = turn_.mirrorsY ? -1 : 1;
  for (int x = 0; x < width_; x++) {
    uint32_t* to = uprightRow(x) + placeOf(top);
    for (size_t i = 0; i < count; i++) to[static_cast<ptrdiff_t>(i) * step] = band_[i * width_ + x];
  }
}

}  // namespace sd::codec
