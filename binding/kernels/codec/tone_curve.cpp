#include "kernels/codec/tone_curve.h"

#include <algorithm>
#include <bit>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

// In nits.
constexpr float kWhite = 203;
constexpr float kPqPeak = 10000;
constexpr float kHlgPeak = 1000;

// A multiple of 255, so that 8-bit signals need no interpolation.
constexpr uint32_t kSteps = 255 * 16;
constexpr size_t kBatch = 256;

// One step of Newton's method towards value^(-1/5), which needs no division.
SD_LOOP float refineRoot(float guess, float value) {
  const float square = guess * guess;
  return guess * (1.2f - 0.2f * value * guess * square * square);
}

// value^(1/5), to four digits. A float's bits are nearly its logarithm, which gives the first
// guess.
SD_LOOP float fifthRoot(float value) {
  constexpr float kOne = 127 << 23;
  const auto bits = static_cast<float>(std::bit_cast<int32_t>(value));
  float inverse = std::bit_cast<float>(static_cast<int32_t>(1.1995f * kOne - 0.2f * bits));
  inverse = refineRoot(refineRoot(refineRoot(inverse, value), value), value);
  return value * (inverse * inverse) * (inverse * inverse);
}

SD_LOOP float lookUp(const float* table, float place) {
  const int index = static_cast<int>(place);
  return table[index] + (table[index + 1] - table[index]) * (place - index);
}

template <size_t kSize>
SD_LOOP void readLight(float (*__restrict planes)[kBatch], const uint8_t* row, const float* light,
                       size_t count) {
  for (size_t i = 0; i < count; i++, row += 4 * kSize) {
    const auto signal = [&](size_t c) SD_INLINE {
      return static_cast<float>(row[c * kSize] << 8 | row[c * kSize + kSize - 1]) / UINT16_MAX;
    };
    for (size_t c = 0; c < 3; c++) planes[c][i] = lookUp(light, signal(c) * kSteps);
    planes[3][i] = signal(3);
  }
}

SD_LOOP void changeGamut(float (*__restrict planes)[kBatch], const float (*gamut)[3], bool isHlg,
                         size_t count) {
  for (size_t i = 0; i < count; i++) {
    const float r = planes[0][i], g = planes[1][i], b = planes[2][i];
    for (int c = 0; c < 3; c++) planes[c][i] = gamut[c][0] * r + gamut[c][1] * g + gamut[c][2] * b;
  }
  if (!isHlg) return;
  // From the scene's light to the screen's, by the system gamma of 1.2.
  for (size_t i = 0; i < count; i++) {
    const float luminance = 0.2627f * planes[0][i] + 0.678f * planes[1][i] + 0.0593f * planes[2][i];
    const float gain = fifthRoot(std::max(luminance * (kWhite / kHlgPeak), 1e-10f));
    for (int c = 0; c < 3; c++) planes[c][i] *= gain;
  }
}

SD_LOOP void applyGain(float* __restrict output, const float (*planes)[kBatch], const float* gains,
                       float peak, size_t count) {
  const float stepsInUnit = kSteps / std::max(peak - 1, 1e-6f);
  for (size_t i = 0; i < count; i++) {
    const float brightest = std::max({planes[0][i], planes[1][i], planes[2][i], 1.0f});
    const float held = std::min(brightest, peak);
    const float gain = lookUp(gains, (held - 1) * stepsInUnit) * held / brightest;
    for (int c = 0; c < 3; c++) output[4 * i + c] = planes[c][i] * gain;
    output[4 * i + 3] = planes[3][i];
  }
}

std::vector<float> tabulate(const ToneCurve::Function& function, float from, float to) {
  std::vector<float> table(kSteps + 2);
  for (uint32_t i = 0; i <= kSteps; i++) table[i] = function(from + (to - from) * i / kSteps);
  table.back() = table[kSteps];
  return table;
}

}  // namespace

ToneCurve::ToneCurve(const Source& source, const Function& gain, float peak)
    : isHlg_(source.isHlg),
      peak_(gain ? peak : kPqPeak),
      light_(tabulate(source.decode, 0, 1)),
      gains_(gain ? tabulate(gain, 1, peak) : std::vector<float>(kSteps + 2, 1)) {
  const float scale = (isHlg_ ? kHlgPeak : kPqPeak) / kWhite;
  for (int i = 0; i < 9; i++) gamut_[i / 3][i % 3] = source.toRec2020[i / 3][i % 3] * scale;
}

void ToneCurve::apply(float* output, const uint8_t* row, bool isDeep, size_t count) const {
  float planes[4][kBatch];
  for (size_t first = 0; first < count; first += kBatch) {
    const size_t size = std::min(kBatch, count - first);
    isDeep ? dispatch<readLight<2>>(planes, row + 8 * first, light_.data(), size)
           : dispatch<readLight<1>>(planes, row + 4 * first, light_.data(), size);
    dispatch<changeGamut>(planes, gamut_, isHlg_, size);
    dispatch<applyGain>(output + 4 * first, planes, gains_.data(), peak_, size);
  }
}

}  // namespace sd::kernels
