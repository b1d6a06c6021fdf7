#include "kernels/enlarge.h"

#include <algorithm>
#include <cmath>

#include "kernels/bilinear.h"

namespace sd::kernels {
namespace {

// Source pixels `index` and `index + 1`, and the second one's share out of 256.
struct Tap {
  int index;
  uint32_t weight;
};

Tap tapFor(const Enlarger::Axis& axis, int output) {
  const double position =
      std::clamp(axis.start + output * axis.step - 0.5, 0.0, axis.sourceSize - 1.0);
  const int index = std::min(static_cast<int>(position), axis.sourceSize - 2);
  return {index, static_cast<uint32_t>((position - index) * 256 + 0.5)};
}

SD_LOOP void widenLoop(uint32_t* to, const uint8_t* from, const uint32_t* columns,
                       const uint32_t* weights, size_t count) {
  for (size_t i = 0; i < count; i += kLanes) {
    store(to + i, mixNeighbours(from, columns + i, perPixel(load(weights + i))));
  }
}

SD_LOOP void mixRowsLoop(uint32_t* to, const uint32_t* upper, const uint32_t* lower,
                         uint16_t weight, size_t count) {
  for (size_t i = 0; i < count; i += kLanes) {
    store(to + i, mix(load(upper + i), load(lower + i), Channels{} + weight));
  }
}

}  // namespace

Enlarger::Enlarger(const Axis& x, const Axis& y, int outputWidth, Source source)
    : y_(y), source_(std::move(source)), firstColumn_(tapFor(x, 0).index) {
  columnCount_ = tapFor(x, outputWidth - 1).index + 2 - firstColumn_;
  const size_t padded = (outputWidth + kLanes - 1) / kLanes * kLanes;
  for (auto* list : {&columns_, &weights_, &widenedRows_[0], &widenedRows_[1], &output_}) {
    list->resize(padded);
  }
  for (int i = 0; i < outputWidth; i++) {
    const Tap tap = tapFor(x, i);
    columns_[i] = tap.index - firstColumn_;
    weights_[i] = tap.weight;
  }
}

const uint32_t* Enlarger::widened(int sourceRow) {
  const int slot = sourceRow & 1;
  if (widenedIndex_[slot] != sourceRow) {
    widenedIndex_[slot] = sourceRow;
    dispatch<widenLoop>(widenedRows_[slot].data(), source_(firstColumn_, sourceRow, columnCount_),
                        columns_.data(), weights_.data(), columns_.size());
  }
  return widenedRows_[slot].data();
}

const uint8_t* Enlarger::row(int y) {
  const Tap tap = tapFor(y_, y);
  dispatch<mixRowsLoop>(output_.data(), widened(tap.index), widened(tap.index + 1), tap.weight,
                        output_.size());
  return reinterpret_cast<const uint8_t*>(output_.data());
}

}  // namespace sd::kernels
