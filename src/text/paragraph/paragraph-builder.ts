import { checkInstance, checkObject } from '../../base/check';
import { native } from '../../native/generated/text/paragraph-builder';
import { NativeObject } from '../../native/object';
import { withFonts } from '../fonts/active-fonts';
import { FontMgr } from '../fonts/font-mgr';
import { FontStyle } from '../fonts/font-style';
import { Paragraph } from './paragraph';
import {
  inheritFontStyle,
  type ParagraphStyle,
  type PlaceholderStyle,
  type TextStyle,
  toNativeStrut,
  toNativeTextStyle,
} from './paragraph-style';

/** Collects styled text for a `Paragraph`. Its methods can be chained. */
export class ParagraphBuilder extends NativeObject<'ParagraphBuilder'> {
  readonly #fonts: FontMgr;
  /** One for each open style. */
  readonly #fontStyles: FontStyle[];

  /** @param fontMgr Where fonts are looked up; the default manager if left out. */
  constructor(style: ParagraphStyle = {}, fontMgr?: FontMgr | null) {
    const { textStyle = {}, strutStyle } = checkObject(style, 'style');
    const fontStyle = inheritFontStyle(checkObject(textStyle, 'style.textStyle'), new FontStyle());
    super(
      native.make({
        ...style,
        textStyle: toNativeTextStyle(textStyle, fontStyle),
        strutStyle: strutStyle && toNativeStrut(strutStyle),
      }),
    );
    this.#fonts = checkInstance(fontMgr ?? FontMgr.RefDefault(), 'fontMgr', FontMgr);
    this.#fontStyles = [fontStyle];
  }

  /** The same as the constructor. */
  static Make(style?: ParagraphStyle, fontMgr?: FontMgr | null): ParagraphBuilder {
    return new ParagraphBuilder(style, fontMgr);
  }

  /** Opens a style within the current one. */
  pushStyle(style: TextStyle): this {
    const outer = this.#fontStyles[this.#fontStyles.length - 1];
    const fontStyle = inheritFontStyle(checkObject(style, 'style'), outer);
    native.pushStyle(this, toNativeTextStyle(style, fontStyle));
    this.#fontStyles.push(fontStyle);
    return this;
  }

  /** Closes the style opened last, if there is one. */
  pop(): this {
    native.pop(this);
    if (this.#fontStyles.length > 1) this.#fontStyles.pop();
    return this;
  }

  /** Adds text in the current style. A paragraph holds up to 1 MiB of UTF-8. */
  addText(text: string): this {
    native.addText(this, text);
    return this;
  }

  /** Adds a gap, which counts as one character. */
  addPlaceholder(placeholder: PlaceholderStyle): this {
    native.addPlaceholder(this, placeholder);
    return this;
  }

  /** Forgets the text and closes every style. */
  reset(): this {
    native.reset(this);
    this.#fontStyles.length = 1;
    return this;
  }

  /** A paragraph of the content so far, still to be laid out. The builder can go on. */
  build(): Paragraph {
    return withFonts(this.#fonts, () => new Paragraph(native.build(this), this.#fonts));
  }
}
