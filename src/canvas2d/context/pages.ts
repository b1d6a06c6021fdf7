import { SkiaError } from '../../base/errors';
import { ANNOTATION, annotationText } from '../../canvas/annotations';
import { boxOf } from '../affine';
import { areFinite, requireArguments, toNumber, toText } from '../idl';
import { ContextText } from './text';

/** The part of a context that makes the pages and links of a PDF. On other canvases links do nothing. */
export abstract class ContextPages extends ContextText {
  /**
   * Ends the page and starts another, by default of the canvas's size, as in node-canvas. The styles,
   * transform, clip and saved states carry over.
   */
  addPage(width?: number, height?: number): void {
    const { device } = this;
    if (!device.pdf)
      throw new SkiaError('ERR_SKIA_UNSUPPORTED', "Only a canvas of type 'pdf' has pages");
    device.pdf.turn(toNumber(width ?? 0) || device.width, toNumber(height ?? 0) || device.height);
  }

  /**
   * Opens one of Cairo's tags, as in node-canvas: `'Link'` with `uri`, `dest` or `page` and `pos`, or
   * `'cairo.dest'` with `name`, `x` and `y`. A link covers its `rect`, or else what is drawn before
   * `endTag`. The attributes' numbers ignore the transform.
   */
  beginTag(tagName: string, attributes = ''): void {
    requireArguments(arguments.length, 1, 'beginTag');
    this.device.pdf?.tags.begin(toText(tagName), toText(attributes));
  }

  /** Closes the innermost open tag, which must have this name. */
  endTag(tagName: string): void {
    requireArguments(arguments.length, 1, 'endTag');
    this.device.pdf?.tags.end(toText(tagName));
  }

  /** Makes a rectangle a link to a URL, as in @napi-rs/canvas. */
  annotateLinkUrl(left: number, top: number, right: number, bottom: number, url: string): void {
    requireArguments(arguments.length, 5, 'annotateLinkUrl');
    this.#annotate([left, top, right, bottom], ANNOTATION.url, url);
  }

  /** Gives a point a name for links to lead to, as in @napi-rs/canvas. */
  annotateNamedDestination(x: number, y: number, name: string): void {
    requireArguments(arguments.length, 3, 'annotateNamedDestination');
    this.#annotate([x, y, x, y], ANNOTATION.destination, name);
  }

  /** Makes a rectangle a link to a named point on any page, as in @napi-rs/canvas. */
  annotateLinkToDestination(
    left: number,
    top: number,
    right: number,
    bottom: number,
    name: string,
  ): void {
    requireArguments(arguments.length, 5, 'annotateLinkToDestination');
    this.#annotate([left, top, right, bottom], ANNOTATION.linkToDestination, name);
  }

  #annotate(edges: number[], key: string, value: string): void {
    const [left, top, right, bottom] = edges.map(toNumber);
    const text = annotationText(toText(value));
    if (this.device.pdf && areFinite(left, top, right, bottom))
      this.device
        .under(this.state.matrix)
        .drawAnnotation(boxOf(left, top, right, bottom), key, text);
  }
}
