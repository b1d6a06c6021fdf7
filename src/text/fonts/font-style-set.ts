import { checkInt } from '../../base/check';
import { INSPECT } from '../../base/keys';
import { bestFaces, type Face } from './face';
import {
  FontSlant,
  type FontStyle,
  type FontStyleLike,
  FontWeight,
  FontWidth,
  toFontStyle,
} from './font-style';
import { shareTypeface, type Typeface } from './typeface';

function nameOf(style: FontStyle): string {
  const weight = FontWeight[Math.round(style.weight() / 100) * 100];
  const words = [FontWidth[style.width()], weight, FontSlant[style.slant()]];
  return words.filter((word) => word !== 'Normal' && word !== 'Upright').join(' ') || 'Regular';
}

/** The faces of one family. A `FontMgr` gives it. */
export class FontStyleSet {
  readonly #faces: readonly Face[];

  /** @internal */
  constructor(faces: readonly Face[] = []) {
    this.#faces = faces;
  }

  /** A set with no faces. */
  static CreateEmpty(): FontStyleSet {
    return new FontStyleSet();
  }

  /** How many faces there are. A variable font counts once. */
  count(): number {
    return this.#faces.length;
  }

  /** A face's style, and that style in words, such as `Bold Italic`. */
  getStyle(index: number): { style: FontStyle; name: string } {
    const { style } = this.#at(index).traits;
    return { style, name: nameOf(style) };
  }

  /** Loads a face; null if it cannot be read or has been withdrawn. */
  createTypeface(index: number): Typeface | null {
    const face = this.#at(index);
    return face.load() ? shareTypeface(face.use(face.traits.style)) : null;
  }

  /** The nearest face to a style by the rules of CSS; null if there is none. */
  matchStyle(pattern?: FontStyleLike | null): Typeface | null {
    const style = toFontStyle(pattern, 'pattern');
    const face = bestFaces(this.#faces, style).at(0);
    return face ? shareTypeface(face.use(style)) : null;
  }

  /** What {@link getStyle} gives for each face. */
  *[Symbol.iterator](): IterableIterator<{ style: FontStyle; name: string }> {
    for (let i = 0; i < this.count(); i++) yield this.getStyle(i);
  }

  /** @internal */
  [INSPECT](): string {
    return `FontStyleSet [${Array.from(this, ({ name }) => name).join(', ')}]`;
  }

  #at(index: number): Face {
    return this.#faces[checkInt(index, 'index', 0, this.count() - 1)];
  }
}
