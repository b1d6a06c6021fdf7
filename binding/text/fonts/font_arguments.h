// SkFontArguments as a record that owns its lists.
#pragma once

#include "include/core/SkFontArguments.h"
#include "support/binding.h"

namespace sd {

using Coordinate = SkFontArguments::VariationPosition::Coordinate;

template <>
inline constexpr auto kFields<Coordinate> =
    std::tuple{field("axis", &Coordinate::axis), field("value", &Coordinate::value)};

struct PaletteOverride {
  uint16_t index;
  SkColor4f color;
};

template <>
inline constexpr auto kFields<PaletteOverride> =
    std::tuple{field("index", &PaletteOverride::index), field("color", &PaletteOverride::color)};

struct FontArguments {
  Int<0, 0xffff> collectionIndex;
  std::vector<Coordinate> coordinates;
  Int<0, 0xffff> paletteIndex;
  std::vector<PaletteOverride> paletteOverrides;

  // Calls `use` with Skia's form, which lasts for that call.
  template <class Use>
  auto lend(Use use) const {
    std::vector<SkFontArguments::Palette::Override> overrides;
    for (const auto& [index, color] : paletteOverrides)
      overrides.push_back({index, color.toSkColor()});
    return use(SkFontArguments()
                   .setCollectionIndex(collectionIndex)
                   .setVariationDesignPosition({coordinates.data(), int(coordinates.size())})
                   .setPalette({paletteIndex, overrides.data(), int(overrides.size())}));
  }
};

template <>
inline constexpr auto kFields<FontArguments> =
    std::tuple{optionalField("collectionIndex", &FontArguments::collectionIndex),
               optionalField("coordinates", &FontArguments::coordinates),
               optionalField("paletteIndex", &FontArguments::paletteIndex),
               optionalField("paletteOverrides", &FontArguments::paletteOverrides)};

}  // namespace sd
