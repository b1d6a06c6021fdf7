#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace sd::kernels {

// How one direction of the source maps onto the output.
struct ResampleAxis {
  int sourceSize;
  // The stretch of the source that the output covers, in source pixels.
  double start;
  double extent;
  int outputSize;
};

// Scales straight-alpha RGBA with a three-lobed Lanczos filter, premultiplied while it filters.
// Rows go in from the top and come out as soon as they are complete, so it holds four source rows
// and the output rows that they touch, whatever the source's height.
class Resampler {
 public:
  // Receives each output row in turn, and may change it.
  using Sink = std::function<void(uint8_t* row)>;

  // With `hasAlpha` false, every pixel must be opaque.
  Resampler(const ResampleAxis& x, const ResampleAxis& y, bool hasAlpha, Sink sink);

  // Where to write the next source row, before calling push().
  uint8_t* row() { return &sourceRows_[batched_ * sourceStride_]; }
  void push();

 private:
  static constexpr int kBatch = 4;

  // The source pixels that one output pixel draws on.
  struct Window {
    double center;
    int first;
    int end;
  };

  static Window window(const ResampleAxis& axis, int output);
  void planColumns();
  void filterBatch();
  void emit(float* sums, float totalWeight);

  const ResampleAxis x_;
  const ResampleAxis y_;
  const bool hasAlpha_;
  const Sink sink_;

  int taps_ = 0;  // Weights per output column, a multiple of four.
  float weightUnit_ = 0;
  std::vector<int32_t> firstColumns_;
  std::vector<int16_t> columnWeights_;

  size_t sourceStride_ = 0;
  std::vector<uint8_t> sourceRows_;
  std::vector<float> narrowRows_;  // The batch, filtered across.
  int batched_ = 0;
  int pushed_ = 0;

  int ringRows_ = 0;
  std::vector<float> ring_;  // Running sums of the unfinished output rows.
  std::vector<float> ringWeights_;
  int emitted_ = 0;
  std::vector<uint8_t> outputRow_;
};

}  // namespace sd::kernels
