#include "kernels/resample.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numbers>
#include <utility>

#include "kernels/dispatch.h"
#include "kernels/rows.h"

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace sd::kernels {
namespace {

constexpr int kLobes = 3;
// 255 times this, times the filter's overshoot, still fits a 32-bit sum.
constexpr float kFinestWeightUnit = 1 << 22;

float lanczos(double distance) {
  const float x = static_cast<float>(std::abs(distance));
  if (x < 1e-4f) return 1;
  if (x >= kLobes) return 0;
  const float angle = std::numbers::pi_v<float> * x;
  // sin(3t) = 3 sin(t) - 4 sin(t)^3 saves the second sine.
  const float third = std::sin(angle / kLobes);
  return kLobes * third * third * (3 - 4 * third * third) / (angle * angle);
}

double step(const ResampleAxis& axis) { return axis.extent / axis.outputSize; }

// The filter widens when it reduces, and keeps its own width when it enlarges.
double stretch(const ResampleAxis& axis) { return std::max(step(axis), 1.0); }

// Four rows to filter across, each into `width` pixels of four floats.
struct AcrossPass {
  const uint8_t* source;
  size_t sourceStride;
  const int32_t* firstColumns;
  const int16_t* weights;
  int taps;
  size_t width;
  float* output;
};

// For SSE2 and NEON. A vector holds a pixel's four channels, so that each tap is one widening
// multiply-add; left to itself, the compiler spreads the taps over the lanes and shuffles instead.
void filterAcrossBaseline(const AcrossPass pass) {
  using Bytes = uint8_t __attribute__((vector_size(16)));
  using Shorts = int16_t __attribute__((vector_size(32)));
  using Sums = int32_t __attribute__((vector_size(16)));
  using Floats = float __attribute__((vector_size(16)));
  using Factors = int16_t __attribute__((vector_size(8)));

  const int16_t* weights = pass.weights;
  for (size_t x = 0; x < pass.width; x++) {
    const uint8_t* pixels = pass.source + pass.firstColumns[x] * 4;
    Sums sums[4] = {};
    for (int tap = 0; tap < pass.taps; tap += 4, pixels += 16, weights += 4) {
      Factors w;
      std::memcpy(&w, weights, sizeof w);
      for (size_t row = 0; row < 4; row++) {
        Bytes bytes;
        std::memcpy(&bytes, pixels + row * pass.sourceStride, sizeof bytes);
        const Shorts four = __builtin_convertvector(bytes, Shorts);
        const auto product = [&]<int i>() {
          const Factors pixel =
              __builtin_shufflevector(four, four, 4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3);
          const Factors weight = __builtin_shufflevector(w, w, i, i, i, i);
          return __builtin_convertvector(pixel, Sums) * __builtin_convertvector(weight, Sums);
        };
        sums[row] += product.operator()<0>() + product.operator()<1>() + product.operator()<2>() +
                     product.operator()<3>();
      }
    }
    for (size_t row = 0; row < 4; row++) {
      const Floats total = __builtin_convertvector(sums[row], Floats);
      std::memcpy(pass.output + (row * pass.width + x) * 4, &total, sizeof total);
    }
  }
}

#if defined(__x86_64__)
__attribute__((target("avx2"))) void filterAcrossAvx2(const AcrossPass pass) {
  // Each 128-bit lane takes two of four pixels, their channels paired up for a multiply-add.
  const __m256i pairChannels =
      _mm256_setr_epi8(0, -1, 4, -1, 1, -1, 5, -1, 2, -1, 6, -1, 3, -1, 7, -1,  //
                       8, -1, 12, -1, 9, -1, 13, -1, 10, -1, 14, -1, 11, -1, 15, -1);
  const __m256i pairWeights = _mm256_setr_epi8(0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3,  //
                                               4, 5, 6, 7, 4, 5, 6, 7, 4, 5, 6, 7, 4, 5, 6, 7);
  const int16_t* weights = pass.weights;
  for (size_t x = 0; x < pass.width; x++) {
    const uint8_t* pixels = pass.source + pass.firstColumns[x] * 4;
    __m256i sums[4] = {};
    for (int tap = 0; tap < pass.taps; tap += 4, pixels += 16, weights += 4) {
      int64_t fourWeights;
      std::memcpy(&fourWeights, weights, sizeof fourWeights);
      const __m256i factors = _mm256_shuffle_epi8(_mm256_set1_epi64x(fourWeights), pairWeights);
      for (size_t row = 0; row < 4; row++) {
        const auto* four = reinterpret_cast<const __m128i*>(pixels + row * pass.sourceStride);
        const __m256i channels =
            _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(_mm_loadu_si128(four)), pairChannels);
        sums[row] = _mm256_add_epi32(sums[row], _mm256_madd_epi16(channels, factors));
      }
    }
    for (size_t row = 0; row < 4; row++) {
      const __m128i total =
          _mm_add_epi32(_mm256_castsi256_si128(sums[row]), _mm256_extracti128_si256(sums[row], 1));
      _mm_storeu_ps(pass.output + (row * pass.width + x) * 4, _mm_cvtepi32_ps(total));
    }
  }
}
#endif

void filterAcross(const AcrossPass& pass) {
#if defined(__x86_64__)
  if (hasAvx2()) return filterAcrossAvx2(pass);
#endif
  filterAcrossBaseline(pass);
}

SD_LOOP void addRows(float* __restrict sums, const float* __restrict rows, size_t count,
                     const float* __restrict weights) {
  for (size_t i = 0; i < count; i++) {
    sums[i] += (rows[i] * weights[0] + rows[count + i] * weights[1]) +
               (rows[2 * count + i] * weights[2] + rows[3 * count + i] * weights[3]);
  }
}

SD_LOOP void roundToBytes(uint8_t* __restrict bytes, const float* __restrict sums, size_t count,
                          float scale) {
  for (size_t i = 0; i < count; i++) {
    bytes[i] = static_cast<uint8_t>(std::clamp(static_cast<int>(sums[i] * scale + 0.5f), 0, 255));
  }
}

// Dividing before rounding keeps the colour of faint pixels, and of those where the filter rings.
SD_LOOP void unpremultiplySums(float* sums, size_t count, float scale) {
  for (size_t i = 0; i < count; i += 4) {
    const float alpha = sums[i + 3] * scale;
    const float factor = alpha >= 0.5f ? 255 / alpha : 0;
    for (size_t c = 0; c < 3; c++) sums[i + c] *= factor;
  }
}

}  // namespace

Resampler::Resampler(const ResampleAxis& x, const ResampleAxis& y, bool hasAlpha, Sink sink)
    : x_(x), y_(y), hasAlpha_(hasAlpha), sink_(std::move(sink)) {
  planColumns();
  const size_t channels = static_cast<size_t>(x.outputSize) * 4;
  // The last columns' taps, which weigh nothing, read past the row's end.
  sourceStride_ = (static_cast<size_t>(x.sourceSize) + taps_) * 4;
  sourceRows_.resize(kBatch * sourceStride_);
  narrowRows_.resize(kBatch * channels);
  const double touched = (2 * kLobes * stretch(y) + kBatch + 2) / step(y) + 2;
  ringRows_ = static_cast<int>(std::min<double>(touched, y.outputSize));
  ring_.resize(ringRows_ * channels);
  ringWeights_.resize(ringRows_);
  outputRow_.resize(channels);
}

Resampler::Window Resampler::window(const ResampleAxis& axis, int output) {
  const double last = axis.sourceSize - 1;
  const double center =
      std::clamp(axis.start + (output + 0.5) * step(axis) - 0.5, -0.5, last + 0.5);
  const double reach = kLobes * stretch(axis);
  return {center, static_cast<int>(std::max(std::floor(center - reach) + 1, 0.0)),
          static_cast<int>(std::min(std::ceil(center + reach), last + 1))};
}

void Resampler::planColumns() {
  const double widest = std::min<double>(std::ceil(2 * kLobes * stretch(x_)), x_.sourceSize);
  taps_ = (static_cast<int>(widest) + 3) / 4 * 4;
  // No weight passes 1.5 / stretch, even at an edge, so wider filters get finer 16-bit weights.
  const double spread = std::min<double>(stretch(x_), x_.sourceSize);
  weightUnit_ = std::min(static_cast<float>(std::floor(spread * (1 << 14))), kFinestWeightUnit);
  firstColumns_.resize(x_.outputSize);
  columnWeights_.resize(static_cast<size_t>(x_.outputSize) * taps_);

  const double narrowing = 1 / stretch(x_);
  std::vector<double> runningTotals(taps_);
  for (int x = 0; x < x_.outputSize; x++) {
    const auto [center, first, end] = window(x_, x);
    const int count = std::min(end - first, taps_);
    double total = 0;
    for (int i = 0; i < count; i++) {
      runningTotals[i] = total += lanczos((first + i - center) * narrowing);
    }
    // Rounding the running total makes the weights sum exactly, so flat colour stays as it is.
    const double scale = weightUnit_ / total;
    int16_t* weights = &columnWeights_[static_cast<size_t>(x) * taps_];
    long given = 0;
    for (int i = 0; i < count; i++) {
      const long due = std::lrint(runningTotals[i] * scale);
      weights[i] = static_cast<int16_t>(due - std::exchange(given, due));
    }
    firstColumns_[x] = first;
  }
}

void Resampler::push() {
  pushed_++;
  const bool unused = emitted_ == y_.outputSize || pushed_ <= window(y_, 0).first;
  if (unused) return;
  if (hasAlpha_) premultiply(row(), x_.sourceSize);
  if (++batched_ == kBatch || pushed_ == y_.sourceSize) filterBatch();
}

void Resampler::filterBatch() {
  const size_t width = x_.outputSize;
  filterAcross({sourceRows_.data(), sourceStride_, firstColumns_.data(), columnWeights_.data(),
                taps_, width, narrowRows_.data()});
  const int top = pushed_ - batched_;
  for (int y = emitted_; y < y_.outputSize; y++) {
    const auto [center, first, end] = window(y_, y);
    if (first >= pushed_) break;
    float* sums = &ring_[y % ringRows_ * width * 4];
    float& totalWeight = ringWeights_[y % ringRows_];
    float weights[kBatch] = {};
    for (int i = 0; i < batched_; i++) {
      totalWeight += weights[i] = lanczos((top + i - center) / stretch(y_));
    }
    dispatch<addRows>(sums, narrowRows_.data(), width * 4, weights);
    if (end <= pushed_) emit(sums, std::exchange(totalWeight, 0));
  }
  batched_ = 0;
}

void Resampler::emit(float* sums, float totalWeight) {
  const size_t count = outputRow_.size();
  const float scale = 1 / (totalWeight * weightUnit_);
  if (hasAlpha_) dispatch<unpremultiplySums>(sums, count, scale);
  dispatch<roundToBytes>(outputRow_.data(), sums, count, scale);
  std::fill_n(sums, count, 0.0f);
  emitted_++;
  sink_(outputRow_.data());
}

}  // namespace sd::kernels
