#include "skia_private/tone_gain.h"

#include <cmath>

#include "include/private/SkHdrMetadata.h"

// Skia offers these only as a colour filter, which takes many times as long for each pixel.
namespace skhdr::AgtmHelpers {
bool PopulateToneMapAgtmParams(const Metadata&, const SkColorSpace*, AdaptiveGlobalToneMap*,
                               float*);
float EvaluateGainCurve(const AdaptiveGlobalToneMap::GainCurve&, float);
}  // namespace skhdr::AgtmHelpers

namespace sd {

ToneGain toneGainOf(const SkColorSpace& space, float content, float display) {
  auto metadata = skhdr::Metadata::MakeEmpty();
  metadata.setContentLightLevelInformation({.fMaxCLL = content});
  metadata.setMasteringDisplayColorVolume({.fMaximumDisplayMasteringLuminance = display});
  skhdr::AdaptiveGlobalToneMap made;
  skhdr::AgtmHelpers::PopulateToneMapAgtmParams(metadata, &space, &made, nullptr);
  const auto& map = made.fHeadroomAdaptiveToneMap;
  if (!map || map->fAlternateImages.empty()) return {};
  // The first is for the least headroom.
  const auto at = [curve = map->fAlternateImages[0].fColorGainFunction.fGainCurve](float light) {
    return std::exp2(skhdr::AgtmHelpers::EvaluateGainCurve(curve, light));
  };
  return {at, std::exp2(map->fBaselineHdrHeadroom)};
}

}  // namespace sd
