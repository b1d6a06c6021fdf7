#include "codec/formats/coarse_rows.h"

#include <algorithm>
#include <utility>

#include "kernels/codec/channels.h"

namespace sd::codec {

CoarseRows::CoarseRows(const RowLayout& whole, const RowRequest& request, bool hasAlpha,
                       Source source)
    : whole_(whole), source_(std::move(source)), rowsLeft_(whole.height) {
  if (whole.samples == Samples::Rgba8 || hasAlpha || request.allowPartial) return;
  // A factor of two is left for a better filter.
  constexpr double kLongestSide = 16;
  side_ = static_cast<int>(std::clamp(request.shrink / 2, 1.0, kLongestSide));
  if (side_ == 1) return;
  sums_.resize(size_t{4} * whole.width);
  row_.resize(sums_.size() * (whole.samples == Samples::Rgba16 ? 2 : 1));
}

RowLayout CoarseRows::layout() const {
  return {(whole_.width - 1) / side_ + 1, (whole_.height - 1) / side_ + 1,
          whole_.exactWidth / side_, whole_.exactHeight / side_, whole_.samples};
}

void CoarseRows::read(uint8_t* row) {
  if (side_ == 1) return source_(row);
  const bool deep = whole_.samples == Samples::Rgba16;
  const int rows = std::min(side_, rowsLeft_);
  rowsLeft_ -= rows;
  std::ranges::fill(sums_, 0);
  for (int y = 0; y < rows; y++) {
    source_(row_.data());
    kernels::addSamples(sums_.data(), row_.data(), sums_.size(), deep);
  }
  for (int left = 0; left < whole_.width; left += side_) {
    const int columns = std::min(side_, whole_.width - left);
    const uint32_t count = rows * columns;
    for (int c = 0; c < 4; c++) {
      uint32_t sum = count / 2;
      for (int x = left; x < left + columns; x++) sum += sums_[4 * x + c];
      const uint32_t mean = sum / count;
      if (deep) *row++ = mean >> 8;
      *row++ = mean & 0xff;
    }
  }
}

}  // namespace sd::codec
