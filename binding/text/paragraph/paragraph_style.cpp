#include "text/paragraph/paragraph_style.h"

namespace sd {
namespace {

void changeFont(layout::TextStyle& style, const TextStyleChanges& changes) {
  if (changes.fontFamilies) style.setFontFamilies(*changes.fontFamilies);
  if (changes.fontSize) style.setFontSize(*changes.fontSize);
  if (changes.fontStyle) style.setFontStyle(*changes.fontStyle);
  if (changes.fontEdging) style.setFontEdging(*changes.fontEdging);
  if (changes.fontHinting) style.setFontHinting(*changes.fontHinting);
  if (changes.subpixel) style.setSubpixel(*changes.subpixel);
  if (changes.locale) style.setLocale(*changes.locale);
  if (changes.fontArguments) {
    changes.fontArguments->lend([&](const SkFontArguments& lent) { style.setFontArguments(lent); });
  }
  if (changes.fontFeatures) {
    style.resetFontFeatures();
    for (const auto& [name, value] : *changes.fontFeatures) style.addFontFeature(name, value);
  }
}

void changeSpacing(layout::TextStyle& style, const TextStyleChanges& changes) {
  if (changes.height) {
    style.setHeight(*changes.height);
    style.setHeightOverride(*changes.height > 0);
  }
  if (changes.halfLeading) style.setHalfLeading(*changes.halfLeading);
  if (changes.letterSpacing) style.setLetterSpacing(*changes.letterSpacing);
  if (changes.wordSpacing) style.setWordSpacing(*changes.wordSpacing);
  if (changes.baselineShift) style.setBaselineShift(*changes.baselineShift);
}

void changeLook(layout::TextStyle& style, const TextStyleChanges& changes) {
  if (changes.color) {
    style.setColor(changes.color->toSkColor());
    style.clearForegroundColor();
  }
  if (changes.foreground) style.setForegroundPaint(*changes.foreground);
  if (changes.background) style.setBackgroundPaint(*changes.background);
  if (changes.decoration) style.setDecoration(layout::TextDecoration(changes.decoration->value));
  if (changes.decorationColor) style.setDecorationColor(changes.decorationColor->toSkColor());
  if (changes.decorationStyle) style.setDecorationStyle(*changes.decorationStyle);
  if (changes.decorationMode) style.setDecorationMode(*changes.decorationMode);
  if (changes.decorationThicknessMultiplier) {
    style.setDecorationThicknessMultiplier(*changes.decorationThicknessMultiplier);
  }
  if (changes.shadows) {
    style.resetShadows();
    for (const auto& [color, offset, sigma] : *changes.shadows)
      style.addShadow({color.toSkColor(), offset, sigma});
  }
}

layout::StrutStyle toStrutStyle(const Strut& strut) {
  layout::StrutStyle style;
  style.setStrutEnabled(true);
  style.setFontFamilies(strut.fontFamilies);
  style.setFontStyle(strut.fontStyle);
  style.setFontSize(strut.fontSize);
  style.setHeightOverride(strut.height.has_value());
  if (strut.height) style.setHeight(*strut.height);
  if (strut.leading) style.setLeading(*strut.leading);
  style.setHalfLeading(strut.halfLeading);
  style.setForceStrutHeight(strut.forceStrutHeight);
  return style;
}

}  // namespace

layout::TextStyle changed(layout::TextStyle style, const TextStyleChanges& changes) {
  changeFont(style, changes);
  changeSpacing(style, changes);
  changeLook(style, changes);
  return style;
}

layout::ParagraphStyle toParagraphStyle(const ParagraphOptions& options) {
  layout::TextStyle text;
  text.setColor(SK_ColorBLACK);
  text.setFontFamilies({SkString("sans-serif")});
  text.setFontHinting(SkFontHinting::kNone);

  layout::ParagraphStyle style;
  style.setTextStyle(changed(text, options.textStyle));
  if (options.strutStyle) style.setStrutStyle(toStrutStyle(*options.strutStyle));
  style.setTextAlign(options.textAlign);
  style.setTextDirection(options.textDirection);
  style.setTextHeightBehavior(options.textHeightBehavior);
  if (options.maxLines) style.setMaxLines(*options.maxLines);
  style.setEllipsis(options.ellipsis);
  style.setReplaceTabCharacters(options.replaceTabCharacters);
  style.setRenderSoftHyphens(options.renderSoftHyphens);
  style.setFakeMissingFontStyles(true);
  style.setApplyRoundingHack(false);
  style.setLetterSpacingByCSSSpec(true);
  return style;
}

}  // namespace sd
