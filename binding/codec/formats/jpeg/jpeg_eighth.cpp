#include "codec/formats/jpeg/jpeg_eighth.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "codec/format_table.h"
#include "kernels/dispatch.h"

namespace sd::codec {
namespace {

constexpr unsigned kQuickBits = JpegHuffman::kQuickBits;
constexpr unsigned kBlockSize = 64;

// Where each coefficient lies in its block, in coded order: along the diagonals, turn about.
constexpr std::array<uint8_t, kBlockSize> kZigzag = [] {
  std::array<uint8_t, kBlockSize> order = {};
  size_t count = 0;
  for (int diagonal = 0; diagonal < 15; diagonal++) {
    for (int i = std::max(0, diagonal - 7); i <= std::min(diagonal, 7); i++) {
      const int row = diagonal % 2 == 1 ? i : diagonal - i;
      order[count++] = static_cast<uint8_t>(row * 8 + diagonal - row);
    }
  }
  return order;
}();

// The mean of a cosine of the DCT over the first of a block's one or two parts.
double partMean(int frequency, int parts) {
  if (frequency == 0) return std::numbers::sqrt2 / 4;
  if (parts == 1 || frequency % 2 == 0) return 0;
  const double angle = frequency * std::numbers::pi / 16;
  return std::sin(8 * angle) / std::sin(angle) / 16;
}

// An AC symbol is a count of zeros and the size of the value after them. No size ends the block,
// unless it comes with 15 zeros.
unsigned coefficientsIn(unsigned symbol) {
  return symbol % 16 > 0 || symbol == 0xf0 ? symbol / 16 + 1 : kBlockSize;
}

[[noreturn]] void badCode() { throw damaged(Format::Jpeg, "its pixel data has an unknown code"); }

SD_LOOP unsigned readSymbol(BitCursor& cursor, const JpegHuffman& table) {
  const auto [length, symbol] = table.find(cursor.peek(16));
  if (length == 0) badCode();
  cursor.drop(length);
  return symbol;
}

// Values that start with a zero bit are negative.
SD_LOOP int readValue(BitCursor& cursor, unsigned size) {
  const auto bits = static_cast<int>(cursor.peek(size));
  const int negative = static_cast<int>(cursor.bits >> 63) - 1;
  cursor.drop(size);
  return bits + (negative & (1 - (1 << size)));
}

SD_LOOP void toRgba(uint8_t* __restrict rgba, const float* y, const float* cb, const float* cr,
                    size_t count) {
  const auto level = [](float value) {
    return static_cast<uint32_t>(static_cast<int>(std::min(std::max(value + 128.5f, 0.f), 255.f)));
  };
  for (size_t i = 0; i < count; i++) {
    const uint32_t pixel = level(y[i] + 1.402f * cr[i]) |
                           level(y[i] - 0.344136f * cb[i] - 0.714136f * cr[i]) << 8 |
                           level(y[i] + 1.772f * cb[i]) << 16 | 0xff000000;
    std::memcpy(rgba + i * 4, &pixel, 4);
  }
}

}  // namespace

EighthDecoder::Component::Component(const Tables& tables, int columns, int rows)
    : dc(tables.dc), ac(tables.ac) {
  for (unsigned i = 0; i < kBlockSize; i++) {
    const int at = kZigzag[i];
    weights[i] =
        static_cast<float>(tables.steps[at] * partMean(at % 8, columns) * partMean(at / 8, rows));
  }
  for (uint32_t start = 0; start < strides.size(); start++) {
    Stride& stride = strides[start] = {0, 0, kBlockSize};
    // The last code has to lie within the bits, but its value need not.
    while (stride.bits < kQuickBits && stride.coefficients < kBlockSize) {
      const auto [length, symbol] = ac.find(start << (16 - kQuickBits + stride.bits) & 0xffff);
      if (length == 0 || stride.bits + length > kQuickBits) break;
      stride.lead = stride.coefficients;
      stride.coefficients += coefficientsIn(symbol);
      stride.bits += length + symbol % 16;
    }
  }
}

EighthDecoder::EighthDecoder(JpegScan scan, const Frame& frame)
    : scan_(std::move(scan)),
      width_(frame.width),
      across_(frame.across),
      down_(frame.down),
      stride_((width_ + across_ - 1) / across_ * across_),
      restartInterval_(frame.restartInterval),
      untilRestart_(restartInterval_) {
  components_.reserve(frame.components.size());
  for (const Tables& tables : frame.components) {
    const bool luma = components_.empty();
    components_.emplace_back(tables, luma ? 1 : frame.across, luma ? 1 : frame.down);
    // The spare row stays zero, which is the chroma of grey.
    components_.back().samples.resize(stride_ * (down_ + 1));
  }
}

SD_LOOP float EighthDecoder::readAverage(BitCursor& cursor, Component& component) {
  cursor.refill();
  const unsigned size = readSymbol(cursor, component.dc);
  if (size > 15) badCode();
  component.average = static_cast<int16_t>(component.average + readValue(cursor, size));
  return component.average * component.weights[0];
}

SD_LOOP void EighthDecoder::skipDetail(BitCursor& cursor, const Component& component) {
  for (unsigned at = 1; at < kBlockSize;) {
    // What was ready before the refill is enough to look up, so the two overlap.
    const Stride stride = component.strides[cursor.peek(kQuickBits)];
    cursor.refill();
    if (at + stride.lead < kBlockSize) [[likely]] {
      cursor.drop(stride.bits);
      at += stride.coefficients;
    } else {
      const unsigned symbol = readSymbol(cursor, component.ac);
      cursor.drop(symbol % 16);
      at += coefficientsIn(symbol);
    }
  }
}

// A subsampled block covers two or four pixels. A cosine of odd frequency adds to one half what it
// takes from the other, and one of even frequency adds nothing to either.
SD_LOOP void EighthDecoder::readQuarters(BitCursor& cursor, Component& component,
                                         size_t left) const {
  float sums[4] = {readAverage(cursor, component)};  // By which frequencies are odd.
  for (unsigned at = 1; at < kBlockSize;) {
    cursor.refill();
    const unsigned symbol = readSymbol(cursor, component.ac);
    const int value = readValue(cursor, symbol % 16);
    at += coefficientsIn(symbol);
    if (at > kBlockSize) break;
    const unsigned place = kZigzag[at - 1];
    sums[place % 2 + place / 8 % 2 * 2] += static_cast<float>(value) * component.weights[at - 1];
  }
  float* top = &component.samples[left];
  float* bottom = top + (down_ - 1) * stride_;
  top[0] = sums[0] + sums[1] + sums[2] + sums[3];
  top[across_ - 1] = sums[0] - sums[1] + sums[2] - sums[3];
  bottom[0] = sums[0] + sums[1] - sums[2] - sums[3];
  bottom[across_ - 1] = sums[0] - sums[1] - sums[2] + sums[3];
}

void EighthDecoder::readMcuRow() {
  for (size_t left = 0; left < stride_; left += across_) {
    if (restartInterval_ > 0 && untilRestart_-- == 0) {
      scan_.restart(cursor_, restarts_++);
      untilRestart_ = restartInterval_ - 1;
      for (Component& component : components_) component.average = 0;
    }
    scan_.prepare(cursor_);
    BitCursor cursor = cursor_;  // A local copy stays in registers.
    for (Component& component : components_) {
      if (&component != components_.data() && across_ * down_ > 1) {
        readQuarters(cursor, component, left);
        continue;
      }
      for (size_t row = 0; row < down_; row++) {
        for (size_t column = left; column < left + across_; column++) {
          component.samples[row * stride_ + column] = readAverage(cursor, component);
          skipDetail(cursor, component);
        }
      }
    }
    cursor_ = cursor;
  }
}

void EighthDecoder::read(uint8_t* rgba) {
  const size_t row = nextRow_++ % down_;
  if (row == 0) readMcuRow();
  const auto plane = [&](size_t index) -> const float* {
    return index < components_.size() ? &components_[index].samples[row * stride_]
                                      : &components_[0].samples[down_ * stride_];
  };
  kernels::dispatch<toRgba>(rgba, plane(0), plane(1), plane(2), width_);
}

}  // namespace sd::codec
