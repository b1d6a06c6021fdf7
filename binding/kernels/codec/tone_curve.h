#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace sd::kernels {

// Turns PQ or HLG samples into linear Rec. 2020, in units of HDR's white, and scales each pixel by
// a gain that depends on its brightest channel.
class ToneCurve {
 public:
  using Function = std::function<float(float)>;

  struct Source {
    // From a signal to linear light, both from 0 to 1: the screen's for PQ, the scene's for HLG.
    Function decode;
    bool isHlg;
    const float (&toRec2020)[3][3];
  };

  // `gain` is asked between 1 and `peak`; brighter pixels stay as bright as that. It may be empty.
  ToneCurve(const Source& source, const Function& gain, float peak);

  // From RGBA of 8 bits, or of 16 that are big-endian, to floats.
  void apply(float* output, const uint8_t* row, bool isDeep, size_t count) const;

 private:
  bool isHlg_;
  float gamut_[3][3];
  float peak_;
  // Both at even steps, with one to spare.
  std::vector<float> light_;
  std::vector<float> gains_;
};

}  // namespace sd::kernels
