#pragma once

#include "include/core/SkFontMetrics.h"
#include "include/core/SkFontTypes.h"
#include "text/fonts/fonts.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkFont::Edging>{"Font.Edging", SkFont::Edging::kSubpixelAntiAlias};
template <>
inline constexpr EnumRange kEnum<SkFontHinting>{"FontHinting", SkFontHinting::kFull};

template <>
inline constexpr auto kFields<SkFontMetrics> =
    std::tuple{field("fFlags", &SkFontMetrics::fFlags),
               field("fTop", &SkFontMetrics::fTop),
               field("fAscent", &SkFontMetrics::fAscent),
               field("fDescent", &SkFontMetrics::fDescent),
               field("fBottom", &SkFontMetrics::fBottom),
               field("fLeading", &SkFontMetrics::fLeading),
               field("fAvgCharWidth", &SkFontMetrics::fAvgCharWidth),
               field("fMaxCharWidth", &SkFontMetrics::fMaxCharWidth),
               field("fXMin", &SkFontMetrics::fXMin),
               field("fXMax", &SkFontMetrics::fXMax),
               field("fXHeight", &SkFontMetrics::fXHeight),
               field("fCapHeight", &SkFontMetrics::fCapHeight),
               field("fUnderlineThickness", &SkFontMetrics::fUnderlineThickness),
               field("fUnderlinePosition", &SkFontMetrics::fUnderlinePosition),
               field("fStrikeoutThickness", &SkFontMetrics::fStrikeoutThickness),
               field("fStrikeoutPosition", &SkFontMetrics::fStrikeoutPosition)};

}  // namespace sd
