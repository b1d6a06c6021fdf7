#include "image/even_out.h"

#include <algorithm>
#include <cmath>

#include "image/image.h"

namespace sd {
namespace {

SkSize scalesOf(const SkMatrix& m) {
  return {m.mapVector(1, 0).length(), m.mapVector(0, 1).length()};
}

}  // namespace

float unevenness(const SkMatrix& toDevice) {
  const auto [across, down] = scalesOf(toDevice);
  return std::min(1.f, std::max(across, down)) / std::min(across, down);
}

sk_sp<SkImage> evenedOut(sk_sp<SkImage> image, const SkMatrix& toDevice) {
  // Below this ratio Skia mixes in too little of a smaller level to see.
  constexpr float kLeastRatio = 1.25f;
  const float ratio = unevenness(toDevice);
  if (!(ratio >= kLeastRatio)) return image;
  SkISize size = image->dimensions();
  const auto [across, down] = scalesOf(toDevice);
  int& side = across < down ? size.fWidth : size.fHeight;
  // Bilinear sampling leaves out no pixel when it at most halves.
  for (const int wanted = std::max(1.f, std::round(side / ratio)); side > wanted;) {
    side = std::max(wanted, (side + 1) / 2);
    const PixelBuffer buffer(image->imageInfo().makeDimensions(size));
    if (!image->scalePixels(buffer.pixmap, SkSamplingOptions(SkFilterMode::kLinear))) break;
    image = asImage(buffer);
  }
  return image;
}

}  // namespace sd
