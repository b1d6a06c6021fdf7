import type { Color4f } from '../../css/color-like';
import { BlendMode } from '../../paint/blend-mode';
import { Paint } from '../../paint/paint';
import { PathEffect } from '../../paint/path-effect';
import type { Shader } from '../../paint/shader';
import { PaintStyle } from '../../path/stroke-enums';
import { BLACK, TRANSPARENT } from '../../css/canvas-color';
import { toFloatRange } from '../idl';
import { CAPS, JOINS, NO_DASH, type State, type Style, initialState } from './state';

/** A Skia paint that remembers its settings, so that only changes cost a native call. */
export class Brush {
  readonly paint: Paint;
  #color: Color4f = BLACK.rgba;
  #alpha = 1;
  #shader: Shader | null = null;
  #mode = BlendMode.SrcOver;
  #isAntiAliased = true;
  /** Only its line settings are kept up to date. */
  readonly #line = initialState();

  constructor(style: PaintStyle) {
    const { lineWidth, miterLimit } = this.#line;
    this.paint = new Paint({
      style,
      antiAlias: true,
      strokeWidth: lineWidth,
      strokeMiter: miterLimit,
    });
  }

  /** Loads a colour, gradient or pattern. Returns the paint. */
  load(style: Style, isSmooth: boolean, alpha: number, mode: BlendMode): Paint {
    const shader = 'rgba' in style ? null : style.shader(isSmooth);
    const { rgba } = 'rgba' in style ? style : shader ? BLACK : TRANSPARENT;
    if (shader !== this.#shader) this.paint.setShader((this.#shader = shader));
    if (rgba !== this.#color || alpha !== this.#alpha) {
      this.paint.setColor([rgba[0], rgba[1], rgba[2], rgba[3] * alpha]);
      this.#color = rgba;
      this.#alpha = alpha;
    }
    if (mode !== this.#mode) this.paint.setBlendMode((this.#mode = mode));
    return this.paint;
  }

  setAntiAlias(isAntiAliased: boolean): this {
    if (isAntiAliased !== this.#isAntiAliased)
      this.paint.setAntiAlias((this.#isAntiAliased = isAntiAliased));
    return this;
  }

  /** Takes the width, caps, joins and dashes. */
  setLine(state: State): this {
    const { paint } = this;
    const line = this.#line;
    if (line.lineWidth !== state.lineWidth)
      paint.setStrokeWidth(toWidth((line.lineWidth = state.lineWidth)));
    if (line.lineCap !== state.lineCap) paint.setStrokeCap(CAPS[(line.lineCap = state.lineCap)]);
    if (line.lineJoin !== state.lineJoin)
      paint.setStrokeJoin(JOINS[(line.lineJoin = state.lineJoin)]);
    if (line.miterLimit !== state.miterLimit)
      paint.setStrokeMiter(toFloatRange((line.miterLimit = state.miterLimit)));
    if (
      line.dash !== state.dash ||
      (line.dashOffset !== state.dashOffset && state.dash !== NO_DASH)
    ) {
      line.dash = state.dash;
      line.dashOffset = state.dashOffset;
      const effect =
        state.dash === NO_DASH
          ? null
          : PathEffect.MakeDash(state.dash.map(toFloatRange), toFloatRange(state.dashOffset));
      paint.setPathEffect(effect);
      effect?.dispose();
    }
    return this;
  }
}

/** A width that rounded to zero would be a solid hairline to Skia. */
const toWidth = (width: number): number => toFloatRange(Math.max(width, 1e-30));
