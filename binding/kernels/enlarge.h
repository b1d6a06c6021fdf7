#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace sd::kernels {

// Enlarges premultiplied four-byte pixels with a bilinear filter, row by row, repeating the edges.
class Enlarger {
 public:
  // The centre of output pixel i lies at `start + i * step` in the source, whose size is 2 or more.
  struct Axis {
    int sourceSize;
    double start;
    double step;
  };

  // Gives `count` pixels of source row y from column x, valid until the next call.
  using Source = std::function<const uint8_t*(int x, int y, int count)>;

  Enlarger(const Axis& x, const Axis& y, int outputWidth, Source source);

  // Output row y, valid until the next call.
  const uint8_t* row(int y);

 private:
  const uint32_t* widened(int sourceRow);

  const Axis y_;
  const Source source_;
  int firstColumn_ = 0;
  int columnCount_ = 0;
  std::vector<uint32_t> columns_;
  std::vector<uint32_t> weights_;
  std::vector<uint32_t> widenedRows_[2];
  int widenedIndex_[2] = {-1, -1};
  std::vector<uint32_t> output_;
};

}  // namespace sd::kernels
