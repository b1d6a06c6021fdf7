#include "codec/formats/heif/planes.h"

#include <algorithm>
#include <string>

namespace sd::codec::heif {
namespace {

using Matrix = std::array<std::array<double, 3>, 3>;

constexpr int kReversibleEven = 16;
constexpr int kReversibleOdd = 17;

// From the shares of red and blue in luma.
Matrix fromShares(double red, double blue) {
  const double green = 1 - red - blue, toRed = 2 * (1 - red), toBlue = 2 * (1 - blue);
  return {{{1, 0, toRed}, {1, -toBlue * blue / green, -toRed * red / green}, {1, toBlue, 0}}};
}

// To RGB, from luma between 0 and 1 and chroma around 0.
std::optional<Matrix> matrixOf(int matrix, int primaries) {
  switch (matrix) {
    case CodePoints::kIdentity:
      return Matrix{{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}};
    case 1:
      return fromShares(0.2126, 0.0722);
    case CodePoints::kUnspecified:
    case 5:
    case 6:
      return fromShares(0.299, 0.114);
    case 4:
      return fromShares(0.30, 0.11);
    case 7:
      return fromShares(0.212, 0.087);
    case 8:
      return Matrix{{{1, -1, 1}, {1, 1, 0}, {1, -1, -1}}};
    case 9:
      return fromShares(0.2627, 0.0593);
    case 12:  // The shares are the luminances of the primaries.
      if (primaries == 11) return fromShares(0.2095, 0.0689);
      if (primaries == 12) return fromShares(0.2290, 0.0793);
      if (primaries == 5) return fromShares(0.2220, 0.0713);
      return matrixOf(primaries == 9 ? 9 : primaries == 6 || primaries == 7 ? 7 : 1, primaries);
    case kReversibleEven:
    case kReversibleOdd:
      return Matrix{{{1, -0.5, 0.5}, {1, 0.5, 0}, {1, -0.5, -0.5}}};
    default:
      return std::nullopt;
  }
}

}  // namespace

PlaneRows::PlaneRows(const Planes& planes, Format format) : planes_(planes) {
  const auto& [primaries, transfer, matrix, fullRange] = planes.colors;
  // The reversible forms of YCgCo store more bits than the colours have.
  const int spare = matrix == kReversibleEven ? 2 : matrix == kReversibleOdd ? 1 : 0;
  const double step = 1 << (planes.depth - 8), most = (1 << (planes.depth - spare)) - 1;
  const double lumaGain = 65535 / (fullRange ? most : 219 * step);
  const double black = fullRange ? 0 : 16 * step;
  lumaGain_ = static_cast<float>(lumaGain);
  lumaOffset_ = static_cast<float>(-black * lumaGain);
  if (!planes.data[1]) return;

  const auto toRgb = matrixOf(matrix, primaries);
  if (!toRgb) throw unreadable(format, "its colours use the matrix " + std::to_string(matrix));
  const double gain =
      matrix == CodePoints::kIdentity || fullRange ? lumaGain : 65535 / (224 * step);
  const double zero = matrix == CodePoints::kIdentity ? black : 128 * step;
  for (int i = 0; i < 3; i++) {
    const auto& [y, u, v] = (*toRgb)[i];
    matrix_[i] = {static_cast<float>(y * lumaGain),
                  static_cast<float>(u * gain / kernels::kChromaGain),
                  static_cast<float>(v * gain / kernels::kChromaGain),
                  static_cast<float>(y * lumaOffset_ - (u + v) * zero * gain)};
  }
  chroma_.resize(size_t{2} * planes.width);
}

template <class Sample>
const Sample* PlaneRows::row(int plane, int y) const {
  return reinterpret_cast<const Sample*>(planes_.data[plane] + y * planes_.strides[plane]);
}

template <class Sample>
void PlaneRows::convert(int y, size_t count, std::array<kernels::Channel, 3> rgb) {
  int nearer = y, farther = y;
  if (planes_.halvedDown) {
    nearer = y / 2;
    farther = std::clamp(nearer + (y % 2 ? 1 : -1), 0, (planes_.height - 1) / 2);
  }
  uint16_t* const chroma[] = {chroma_.data(), chroma_.data() + planes_.width};
  for (const int plane : {1, 2}) {
    kernels::widenChroma(chroma[plane - 1], row<Sample>(plane, nearer), row<Sample>(plane, farther),
                         planes_.width, planes_.halvedAcross);
  }
  kernels::yuvToRgb(rgb, row<Sample>(0, y), chroma[0], chroma[1], count, matrix_);
}

void PlaneRows::readColors(int y, size_t count, std::array<kernels::Channel, 3> rgb) {
  if (!planes_.data[1]) {
    for (const kernels::Channel channel : rgb) readLuma(y, count, channel);
  } else if (planes_.wide) {
    convert<uint16_t>(y, count, rgb);
  } else {
    convert<uint8_t>(y, count, rgb);
  }
}

void PlaneRows::readLuma(int y, size_t count, kernels::Channel to) const {
  if (planes_.wide) {
    kernels::stretch(to, row<uint16_t>(0, y), count, lumaGain_, lumaOffset_);
  } else {
    kernels::stretch(to, row<uint8_t>(0, y), count, lumaGain_, lumaOffset_);
  }
}

}  // namespace sd::codec::heif
