import type { Color4f } from '../../css/color-like';
import { BlendMode } from '../../paint/blend-mode';
import { Paint } from '../../paint/paint';
import { PathEffect } from '../../paint/path-effect';
import type { Shader } from '../../paint/shader';
import { PaintStyle } from '../../path/stroke-enums';
import { BLACK, TRANSPARENT } from '../../css/canvas-color';
import { toFloatRange } from '../idl';
import type { Ink } from '../queue';
import type { MaskShadow } from './effects';
import { CAPS, JOINS, NO_DASH, type State, type Style, initialState } from './state';

/** What a brush is for. A context has one of each. */
export const enum Use {
  Fill,
  Stroke,
  Image,
}

/**
 * A Skia paint that remembers its settings, so that only changes cost a native call. The colour,
 * which changes most, is kept out of it and costs none.
 */
export class Brush implements Ink {
  color: Color4f = BLACK.rgba;
  alpha = 1;
  version = 0;

  readonly #paint: Paint;
  #shader: Shader | null = null;
  #mode = BlendMode.SrcOver;
  #isAntiAliased = true;
  #hasShadow = false;
  /** Only its line settings are kept up to date. */
  readonly #line = initialState();

  constructor(readonly slot: Use) {
    const { lineWidth, miterLimit } = this.#line;
    this.#paint = new Paint()
      .setAntiAlias(true)
      .setStrokeWidth(lineWidth)
      .setStrokeMiter(miterLimit);
    if (slot === Use.Stroke) this.#paint.setStyle(PaintStyle.Stroke);
  }

  get colorless(): Paint {
    return this.#paint;
  }

  /** Whether drawing a layer with it would be no different from drawing what is in the layer. */
  get isNeutral(): boolean {
    return this.alpha === 1 && this.#mode === BlendMode.SrcOver && !this.#hasShadow;
  }

  /** The whole paint, for a draw that does not go through the queue. */
  paint(): Paint {
    const { color, alpha } = this;
    return this.#paint.setColor([color[0], color[1], color[2], color[3] * alpha]);
  }

  #edit(): Paint {
    this.version++;
    return this.#paint;
  }

  /** Loads a colour, gradient or pattern. */
  load(style: Style, isSmooth: boolean, alpha: number, mode: BlendMode): this {
    const shader = 'rgba' in style ? null : style.shader(isSmooth);
    this.color = ('rgba' in style ? style : shader ? BLACK : TRANSPARENT).rgba;
    this.alpha = alpha;
    if (shader !== this.#shader) this.#edit().setShader((this.#shader = shader));
    if (mode !== this.#mode) this.#edit().setBlendMode((this.#mode = mode));
    return this;
  }

  setAntiAlias(isAntiAliased: boolean): this {
    if (isAntiAliased !== this.#isAntiAliased)
      this.#edit().setAntiAlias((this.#isAntiAliased = isAntiAliased));
    return this;
  }

  setShadow(shadow: MaskShadow | null): this {
    this.#hasShadow = shadow !== null;
    this.#edit()
      .setColorFilter(shadow?.colorFilter ?? null)
      .setMaskFilter(shadow?.maskFilter ?? null);
    return this;
  }

  dispose(): void {
    this.#paint.dispose();
  }

  /** Takes the width, caps, joins and dashes. */
  setLine(state: State): this {
    const line = this.#line;
    if (line.lineWidth !== state.lineWidth)
      this.#edit().setStrokeWidth(toWidth((line.lineWidth = state.lineWidth)));
    if (line.lineCap !== state.lineCap)
      this.#edit().setStrokeCap(CAPS[(line.lineCap = state.lineCap)]);
    if (line.lineJoin !== state.lineJoin)
      this.#edit().setStrokeJoin(JOINS[(line.lineJoin = state.lineJoin)]);
    if (line.miterLimit !== state.miterLimit)
      this.#edit().setStrokeMiter(toFloatRange((line.miterLimit = state.miterLimit)));
    if (
      !areEqual(line.dash, state.dash) ||
      (line.dashOffset !== state.dashOffset && state.dash !== NO_DASH)
    ) {
      line.dash = state.dash;
      line.dashOffset = state.dashOffset;
      const effect =
        state.dash === NO_DASH
          ? null
          : PathEffect.MakeDash(state.dash.map(toFloatRange), toFloatRange(state.dashOffset));
      this.#edit().setPathEffect(effect);
      effect?.dispose();
    }
    return this;
  }
}

/** A width that rounded to zero would be a solid hairline to Skia. */
const toWidth = (width: number): number => toFloatRange(Math.max(width, 1e-30));

const areEqual = (a: readonly number[], b: readonly number[]): boolean =>
  a === b || (a.length === b.length && a.every((length, i) => length === b[i]));
