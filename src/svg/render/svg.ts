import type { BytesLike } from '../../base/bytes';
import { INT32_MAX, checkInstance, checkInt, checkObject } from '../../base/check';
import { Resource, live } from '../../base/resource';
import { Canvas } from '../../canvas/canvas';
import type { Picture } from '../../canvas/picture';
import { Matrix, Rect, type RectLike } from '../../geometry';
import { toRect } from '../../geometry/convert';
import { Image } from '../../image/image';
import { native } from '../../native/generated/svg/svg';
import { type AbortOptions, runJob } from '../../native/job';
import type * as Document from '../tree/document';

/** The size of the image that an {@link SVG} is rendered to. One side keeps the proportions. */
export interface SVGImageSize {
  /** In pixels. */
  width?: number;
  /** In pixels. */
  height?: number;
}

/** A parsed SVG document, which draws sharply at any size. It never reads a file or a URL. */
export class SVG extends Resource {
  /** The natural width in CSS pixels, which need not be whole. */
  readonly width: number;
  /** The natural height in CSS pixels, which need not be whole. */
  readonly height: number;
  /** What the document asks for that is left out of the picture, such as a linked image. */
  readonly warnings: readonly string[];

  #picture: Picture | undefined;

  private constructor(source: string | BytesLike) {
    super();
    const { record } = require('../tree/document') as typeof Document;
    const { picture, width, height, warnings } = record(source);
    this.width = width;
    this.height = height;
    this.warnings = Object.freeze(warnings);
    this.#picture = picture;
  }

  /**
   * Reads markup, or the bytes of an .svg or .svgz file. Text is laid out now, so register fonts
   * first. Throws `ERR_SKIA_PARSE` for a malformed document and `ERR_SKIA_LIMIT` for an excessive one.
   */
  static parse(source: string | BytesLike): SVG {
    return new SVG(source);
  }

  /** Draws the document stretched over `dst`; by default at its natural size, from the origin. */
  render(canvas: Canvas, dst?: RectLike | null): void {
    const { left, top, right, bottom } =
      dst == null ? Rect.MakeWH(this.width, this.height) : toRect(dst, 'dst');
    const [scaleX, scaleY] = [(right - left) / this.width, (bottom - top) / this.height];
    checkInstance<Canvas>(canvas, 'canvas', Canvas).drawPicture(
      this.#live(),
      Matrix.MakeAll(scaleX, 0, left, 0, scaleY, top, 0, 0, 1),
    );
  }

  /** Renders to a transparent sRGB image, by default of the natural size. */
  toImage(size?: SVGImageSize): Image {
    return new Image(native.rasterize(this.#live(), ...pixelSize(this, size)));
  }

  /** {@link toImage} off the main thread. */
  async toImageAsync(options?: SVGImageSize & AbortOptions): Promise<Image> {
    const start = () => native.rasterizeAsync(this.#live(), ...pixelSize(this, options));
    return new Image(await runJob(start, options));
  }

  #live(): Picture {
    return live(this.#picture, 'SVG');
  }

  dispose(): void {
    this.#picture?.dispose();
    this.#picture = undefined;
  }

  isDisposed(): boolean {
    return this.#picture === undefined;
  }

  protected override summary(): object {
    const { width, height, warnings } = this;
    return warnings.length > 0 ? { width, height, warnings } : { width, height };
  }
}

/** @internal Whole pixels for a document of this natural size. */
export function pixelSize(
  natural: { width: number; height: number },
  size: SVGImageSize = {},
): [width: number, height: number] {
  const { width, height } = checkObject(size, 'options');
  if (width !== undefined) checkInt(width, 'options.width', 1);
  if (height !== undefined) checkInt(height, 'options.height', 1);
  const scale = width ? width / natural.width : height ? height / natural.height : 1;
  const whole = (side: number): number =>
    Math.min(INT32_MAX, Math.max(1, Math.round(side * scale)));
  return [width ?? whole(natural.width), height ?? whole(natural.height)];
}
