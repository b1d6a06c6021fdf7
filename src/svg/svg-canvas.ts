import { checkBoolean, checkObject } from '../base/check';
import { Canvas } from '../canvas/canvas';
import { native } from '../native/generated/svg/svg-canvas';

/** How an {@link SVGCanvas} writes its document. */
export interface SVGCanvasOptions {
  /** Writes text as outlines, which look the same without the fonts. False by default. */
  textAsPaths?: boolean;
}

/** A canvas whose drawing becomes an SVG document. What SVG cannot express is embedded as PNG. */
export class SVGCanvas extends Canvas {
  /** An empty, transparent document of this size in pixels. */
  static Make(width: number, height: number, options: SVGCanvasOptions = {}): SVGCanvas {
    const { textAsPaths = false } = checkObject(options, 'options');
    return new SVGCanvas(
      native.make(width, height, checkBoolean(textAsPaths, 'options.textAsPaths')),
    );
  }

  /** The markup of everything drawn so far, apart from unrestored layers. Drawing may go on. */
  toSVG(): string {
    return native.markup(this);
  }
}
