// The styles of a paragraph as JavaScript gives them; src/text/paragraph/paragraph-style.ts
// describes them.
#pragma once

#include "modules/skparagraph/include/ParagraphStyle.h"
#include "support/args/ranges.h"
#include "support/skia_handles.h"
#include "text/fonts/font_arguments.h"
#include "text/fonts/font_metrics.h"

namespace sd {

namespace layout = skia::textlayout;

template <>
inline constexpr EnumRange kEnum<layout::TextAlign>{"TextAlign", layout::TextAlign::kEnd};
template <>
inline constexpr EnumRange kEnum<layout::TextDirection>{"TextDirection",
                                                        layout::TextDirection::kLtr};
template <>
inline constexpr EnumRange kEnum<layout::TextBaseline>{"TextBaseline",
                                                       layout::TextBaseline::kIdeographic};
template <>
inline constexpr EnumRange kEnum<layout::TextHeightBehavior>{"TextHeightBehavior",
                                                             layout::kDisableAll};
template <>
inline constexpr EnumRange kEnum<layout::TextDecorationStyle>{"TextDecorationStyle", layout::kWavy};
template <>
inline constexpr EnumRange kEnum<layout::TextDecorationMode>{"TextDecorationMode",
                                                             layout::kThrough};
template <>
inline constexpr EnumRange kEnum<layout::PlaceholderAlignment>{
    "PlaceholderAlignment", layout::PlaceholderAlignment::kMiddle};

// Within these limits every position in a paragraph stays finite.
// HarfBuzz counts in 16.16 fixed point, and a glyph may be several times as wide as its size.
using FontSize = Within<0, 8192>;
using Multiple = Within<0, 1000>;
using Offset = Within<-1000000, 1000000>;
using Extent = Within<0, 1000000>;

struct Shadow {
  SkColor4f color = SkColors::kBlack;
  SkPoint offset = {0, 0};
  Multiple blurSigma;
};

template <>
inline constexpr auto kFields<Shadow> =
    std::tuple{optionalField("color", &Shadow::color), optionalField("offset", &Shadow::offset),
               optionalField("blurSigma", &Shadow::blurSigma)};

struct Feature {
  SkString name;
  Int<0> value;
};

template <>
inline constexpr auto kFields<Feature> =
    std::tuple{field("name", &Feature::name), field("value", &Feature::value)};

// What is left out is inherited.
struct TextStyleChanges {
  template <class T>
  using Maybe = std::optional<T>;
  Maybe<SkColor4f> color, decorationColor;
  Maybe<SkPaint> foreground, background;
  Maybe<std::vector<SkString>> fontFamilies;
  Maybe<FontSize> fontSize;
  Maybe<SkFontStyle> fontStyle;
  Maybe<std::vector<Feature>> fontFeatures;
  Maybe<FontArguments> fontArguments;
  Maybe<SkFont::Edging> fontEdging;
  Maybe<SkFontHinting> fontHinting;
  Maybe<bool> subpixel, halfLeading;
  Maybe<Multiple> height, decorationThicknessMultiplier;
  Maybe<Offset> letterSpacing, wordSpacing, baselineShift;
  Maybe<Int<0, 7>> decoration;
  Maybe<layout::TextDecorationStyle> decorationStyle;
  Maybe<layout::TextDecorationMode> decorationMode;
  Maybe<std::vector<Shadow>> shadows;
  Maybe<SkString> locale;
};

template <>
inline constexpr auto kFields<TextStyleChanges> =
    std::tuple{optionalField("color", &TextStyleChanges::color),
               optionalField("foreground", &TextStyleChanges::foreground),
               optionalField("background", &TextStyleChanges::background),
               optionalField("fontFamilies", &TextStyleChanges::fontFamilies),
               optionalField("fontSize", &TextStyleChanges::fontSize),
               optionalField("fontStyle", &TextStyleChanges::fontStyle),
               optionalField("fontFeatures", &TextStyleChanges::fontFeatures),
               optionalField("fontArguments", &TextStyleChanges::fontArguments),
               optionalField("fontEdging", &TextStyleChanges::fontEdging),
               optionalField("fontHinting", &TextStyleChanges::fontHinting),
               optionalField("subpixel", &TextStyleChanges::subpixel),
               optionalField("height", &TextStyleChanges::height),
               optionalField("halfLeading", &TextStyleChanges::halfLeading),
               optionalField("letterSpacing", &TextStyleChanges::letterSpacing),
               optionalField("wordSpacing", &TextStyleChanges::wordSpacing),
               optionalField("baselineShift", &TextStyleChanges::baselineShift),
               optionalField("decoration", &TextStyleChanges::decoration),
               optionalField("decorationColor", &TextStyleChanges::decorationColor),
               optionalField("decorationStyle", &TextStyleChanges::decorationStyle),
               optionalField("decorationMode", &TextStyleChanges::decorationMode),
               optionalField("decorationThicknessMultiplier",
                             &TextStyleChanges::decorationThicknessMultiplier),
               optionalField("shadows", &TextStyleChanges::shadows),
               optionalField("locale", &TextStyleChanges::locale)};

layout::TextStyle changed(layout::TextStyle style, const TextStyleChanges& changes);

struct Strut {
  std::vector<SkString> fontFamilies;
  SkFontStyle fontStyle;
  FontSize fontSize{14};
  std::optional<Multiple> height, leading;
  bool halfLeading = false;
  bool forceStrutHeight = false;
};

template <>
inline constexpr auto kFields<Strut> =
    std::tuple{optionalField("fontFamilies", &Strut::fontFamilies),
               optionalField("fontStyle", &Strut::fontStyle),
               optionalField("fontSize", &Strut::fontSize),
               optionalField("height", &Strut::height),
               optionalField("leading", &Strut::leading),
               optionalField("halfLeading", &Strut::halfLeading),
               optionalField("forceStrutHeight", &Strut::forceStrutHeight)};

struct ParagraphOptions {
  TextStyleChanges textStyle;
  std::optional<Strut> strutStyle;
  layout::TextAlign textAlign = layout::TextAlign::kStart;
  layout::TextDirection textDirection = layout::TextDirection::kLtr;
  layout::TextHeightBehavior textHeightBehavior = layout::kAll;
  std::optional<Int<1>> maxLines;
  SkString ellipsis;
  bool replaceTabCharacters = true;
  bool renderSoftHyphens = true;
};

template <>
inline constexpr auto kFields<ParagraphOptions> =
    std::tuple{optionalField("textStyle", &ParagraphOptions::textStyle),
               optionalField("strutStyle", &ParagraphOptions::strutStyle),
               optionalField("textAlign", &ParagraphOptions::textAlign),
               optionalField("textDirection", &ParagraphOptions::textDirection),
               optionalField("textHeightBehavior", &ParagraphOptions::textHeightBehavior),
               optionalField("maxLines", &ParagraphOptions::maxLines),
               optionalField("ellipsis", &ParagraphOptions::ellipsis),
               optionalField("replaceTabCharacters", &ParagraphOptions::replaceTabCharacters),
               optionalField("renderSoftHyphens", &ParagraphOptions::renderSoftHyphens)};

layout::ParagraphStyle toParagraphStyle(const ParagraphOptions& options);

struct Placeholder {
  Extent width, height;
  layout::PlaceholderAlignment alignment = layout::PlaceholderAlignment::kAboveBaseline;
  layout::TextBaseline baseline = layout::TextBaseline::kAlphabetic;
  Offset baselineOffset;
};

template <>
inline constexpr auto kFields<Placeholder> =
    std::tuple{field("width", &Placeholder::width), field("height", &Placeholder::height),
               optionalField("alignment", &Placeholder::alignment),
               optionalField("baseline", &Placeholder::baseline),
               optionalField("baselineOffset", &Placeholder::baselineOffset)};

}  // namespace sd
