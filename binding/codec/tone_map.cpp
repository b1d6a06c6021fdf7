#include "codec/tone_map.h"

#include "include/core/SkColorSpace.h"
#include "skia_private/tone_gain.h"

namespace sd::codec {

std::optional<ToneMap> ToneMap::of(const Header& header) {
  if (!header.profile || !header.profile->has_CICP) return std::nullopt;
  if (header.profile->data_color_space == skcms_Signature_CMYK) return std::nullopt;
  // Skia prefers a profile's code points to its curves, where they describe RGB.
  const sk_sp<SkColorSpace> space = SkColorSpace::Make(*header.profile);
  if (!space) return std::nullopt;
  skcms_TransferFunction transfer;
  space->transferFn(&transfer);
  const bool isHlg = skcms_TransferFunction_isHLG(&transfer);
  if (!isHlg && !skcms_TransferFunction_isPQ(&transfer)) return std::nullopt;

  skcms_Matrix3x3 gamut;
  space->gamutTransformTo(SkColorSpace::Make(profile()).get(), &gamut);
  const auto decode = [&](float signal) { return skcms_TransferFunction_eval(&transfer, signal); };
  const ToneGain gain = toneGainOf(*space, header.brightestContent, header.brightestDisplay);
  return ToneMap(kernels::ToneCurve({decode, isHlg, gamut.vals}, gain.at, gain.peak));
}

const skcms_ICCProfile& ToneMap::profile() {
  static const skcms_ICCProfile linear = [] {
    skcms_ICCProfile made;
    SkColorSpace::MakeRGB(SkNamedTransferFn::kLinear, SkNamedGamut::kRec2020)->toProfile(&made);
    return made;
  }();
  return linear;
}

const float* ToneMap::apply(const uint8_t* row, Samples samples, size_t count) {
  output_.resize(4 * count);
  curve_.apply(output_.data(), row, samples == Samples::Rgba16, count);
  return output_.data();
}

}  // namespace sd::codec
