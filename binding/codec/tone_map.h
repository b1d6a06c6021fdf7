#pragma once

#include <optional>
#include <vector>

#include "codec/reader.h"
#include "kernels/codec/tone_curve.h"

namespace sd::codec {

// Brings PQ and HLG pictures into the range of an ordinary screen, as Chromium does.
class ToneMap {
 public:
  // Nothing unless the header's colour space is one of those two.
  static std::optional<ToneMap> of(const Header& header);

  // The space of what apply() gives.
  static const skcms_ICCProfile& profile();

  // Gives a row as floats of RGBA with straight alpha, until the next call.
  const float* apply(const uint8_t* row, Samples samples, size_t count);

 private:
  explicit ToneMap(kernels::ToneCurve curve) : curve_(std::move(curve)) {}

  kernels::ToneCurve curve_;
  std::vector<float> output_;
};

}  // namespace sd::codec
