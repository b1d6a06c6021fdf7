#pragma once

#include <string_view>
#include <utility>

#include "include/core/SkBlendMode.h"

namespace sd::svg {

// The values of CSS's mix-blend-mode.
inline constexpr std::pair<std::string_view, SkBlendMode> kBlendModes[] = {
    {"normal", SkBlendMode::kSrcOver},
    {"multiply", SkBlendMode::kMultiply},
    {"screen", SkBlendMode::kScreen},
    {"overlay", SkBlendMode::kOverlay},
    {"darken", SkBlendMode::kDarken},
    {"lighten", SkBlendMode::kLighten},
    {"color-dodge", SkBlendMode::kColorDodge},
    {"color-burn", SkBlendMode::kColorBurn},
    {"hard-light", SkBlendMode::kHardLight},
    {"soft-light", SkBlendMode::kSoftLight},
    {"difference", SkBlendMode::kDifference},
    {"exclusion", SkBlendMode::kExclusion},
    {"hue", SkBlendMode::kHue},
    {"saturation", SkBlendMode::kSaturation},
    {"color", SkBlendMode::kColor},
    {"luminosity", SkBlendMode::kLuminosity},
    {"plus-lighter", SkBlendMode::kPlus}};

}  // namespace sd::svg
