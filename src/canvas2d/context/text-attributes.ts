import { CAPITALS } from '../../text/line/capitals';
import { type CanvasFontStretch, FONT_STRETCHES, parseFont } from '../../css/font';
import {
  parseFeatureSettings,
  parseSizeAdjust,
  parseVariantLigatures,
  parseVariantNumeric,
  parseVariantPosition,
  parseVariationSettings,
} from '../../css/font-settings';
import { parseSpacing } from '../../css/values';
import { choiceOr, toText } from '../idl';
import { ContextShapes } from './shapes';
import {
  ALIGNMENTS,
  BASELINES,
  type CanvasDirection,
  type CanvasFontKerning,
  type CanvasFontVariantCaps,
  type CanvasTextAlign,
  type CanvasTextBaseline,
  type CanvasTextRendering,
  DIRECTIONS,
  DRAWING_MODES,
  KERNINGS,
  OPTICAL_SIZINGS,
  RENDERINGS,
  type TextStyle,
  type Tuning,
  withFont,
} from './text-style';

/** The part of a context that says how text is set. */
export abstract class ContextTextAttributes extends ContextShapes {
  #restyle(change: Partial<TextStyle>): void {
    this.state.text = { ...this.state.text, ...change };
  }

  #tune<Key extends keyof Tuning>(key: Key, value: Tuning[Key] | undefined): void {
    const { tuning } = this.state.text;
    if (value && value !== tuning[key]) this.#restyle({ tuning: { ...tuning, [key]: value } });
  }

  /** A CSS font, such as `'bold 16px Inter, sans-serif'`. It also sets the stretch and the capitals. */
  get font(): string {
    return this.state.text.font.text;
  }

  set font(value: string) {
    const font = parseFont(toText(value));
    if (font) this.state.text = withFont(this.state.text, font);
  }

  /** Which part of a line is at its x coordinate. */
  get textAlign(): CanvasTextAlign {
    return this.state.textAlign;
  }

  set textAlign(value: CanvasTextAlign) {
    this.state.textAlign = choiceOr(value, ALIGNMENTS, this.state.textAlign);
  }

  /** Which part of a line is at its y coordinate. */
  get textBaseline(): CanvasTextBaseline {
    return this.state.textBaseline;
  }

  set textBaseline(value: CanvasTextBaseline) {
    this.state.textBaseline = choiceOr(value, BASELINES, this.state.textBaseline);
  }

  /** The main direction of text, which also places `start` and `end`. */
  get direction(): CanvasDirection {
    return this.state.text.direction;
  }

  set direction(value: CanvasDirection) {
    this.#restyle({ direction: choiceOr(value, DIRECTIONS, this.state.text.direction) });
  }

  /** Whether pairs of letters are spaced as the font asks. */
  get fontKerning(): CanvasFontKerning {
    return this.state.text.kerning;
  }

  set fontKerning(value: CanvasFontKerning) {
    this.#restyle({ kerning: choiceOr(value, KERNINGS, this.state.text.kerning) });
  }

  /** Chooses among a family's narrow and wide fonts. */
  get fontStretch(): CanvasFontStretch {
    return this.state.text.stretch;
  }

  set fontStretch(value: CanvasFontStretch) {
    this.#restyle({ stretch: choiceOr(value, FONT_STRETCHES, this.state.text.stretch) });
  }

  /** Chooses small capitals and the like, which are imitated in a font that has none. */
  get fontVariantCaps(): CanvasFontVariantCaps {
    return this.state.text.caps;
  }

  set fontVariantCaps(value: CanvasFontVariantCaps) {
    this.#restyle({ caps: choiceOr(value, CAPITALS, this.state.text.caps) });
  }

  /** A hint that changes nothing here: text is always geometrically precise. */
  get textRendering(): CanvasTextRendering {
    return this.state.text.rendering;
  }

  set textRendering(value: CanvasTextRendering) {
    this.#restyle({ rendering: choiceOr(value, RENDERINGS, this.state.text.rendering) });
  }

  /** A CSS length added after each letter, such as `'0.1em'`. */
  get letterSpacing(): string {
    return this.state.text.letterSpacing.join('');
  }

  set letterSpacing(value: string) {
    this.#restyle({ letterSpacing: parseSpacing(toText(value)) ?? this.state.text.letterSpacing });
  }

  /** A CSS length added to each space. */
  get wordSpacing(): string {
    return this.state.text.wordSpacing.join('');
  }

  set wordSpacing(value: string) {
    this.#restyle({ wordSpacing: parseSpacing(toText(value)) ?? this.state.text.wordSpacing });
  }

  /** A language tag, which guides shaping and the choice of fallback fonts, or `'inherit'`. */
  get lang(): string {
    return this.state.text.lang;
  }

  set lang(value: string) {
    this.#restyle({ lang: toText(value) });
  }

  /** The axes of a variable font, as in CSS: `'"wght" 650, "wdth" 80'`. From @napi-rs/canvas. */
  get fontVariationSettings(): string {
    return this.state.text.tuning.variations.text;
  }

  set fontVariationSettings(value: string) {
    this.#tune('variations', parseVariationSettings(toText(value)));
  }

  /** OpenType features, as in CSS: `'"tnum", "liga" off'`. From @napi-rs/canvas. */
  get fontFeatureSettings(): string {
    return this.state.text.tuning.features.text;
  }

  set fontFeatureSettings(value: string) {
    this.#tune('features', parseFeatureSettings(toText(value)));
  }

  /** Which ligatures to form, as in CSS: `'no-common-ligatures'`. From @napi-rs/canvas. */
  get fontVariantLigatures(): string {
    return this.state.text.tuning.ligatures.text;
  }

  set fontVariantLigatures(value: string) {
    this.#tune('ligatures', parseVariantLigatures(toText(value)));
  }

  /** The forms of digits, as in CSS: `'tabular-nums slashed-zero'`. From @napi-rs/canvas. */
  get fontVariantNumeric(): string {
    return this.state.text.tuning.numeric.text;
  }

  set fontVariantNumeric(value: string) {
    this.#tune('numeric', parseVariantNumeric(toText(value)));
  }

  /** Subscripts or superscripts, in a font that has them. From @napi-rs/canvas. */
  get fontVariantPosition(): 'normal' | 'sub' | 'super' {
    return this.state.text.tuning.position.text as 'normal' | 'sub' | 'super';
  }

  set fontVariantPosition(value: 'normal' | 'sub' | 'super') {
    this.#tune('position', parseVariantPosition(toText(value)));
  }

  /** Scales fonts to one height of letters, as in CSS: `'0.5'`. From @napi-rs/canvas. */
  get fontSizeAdjust(): string {
    return this.state.text.tuning.sizeAdjust.text;
  }

  set fontSizeAdjust(value: string) {
    this.#tune('sizeAdjust', parseSizeAdjust(toText(value)));
  }

  /** Whether a variable font's `opsz` axis follows its size. From @napi-rs/canvas. */
  get fontOpticalSizing(): 'auto' | 'none' {
    return this.state.text.tuning.opticalSizing;
  }

  set fontOpticalSizing(value: 'auto' | 'none') {
    const word = toText(value).trim().toLowerCase();
    this.#tune(
      'opticalSizing',
      OPTICAL_SIZINGS.find((choice) => choice === word),
    );
  }

  /** A hint of node-canvas's that changes nothing here. */
  get textDrawingMode(): 'path' | 'glyph' {
    return this.state.text.tuning.drawingMode;
  }

  set textDrawingMode(value: 'path' | 'glyph') {
    this.#tune('drawingMode', choiceOr(value, DRAWING_MODES, this.state.text.tuning.drawingMode));
  }
}
