import type { Canvas } from '../canvas/canvas';
import type { RectLike } from '../geometry';
import { makePage } from './file';
import { PagedDocument } from './paged-document';

/** A PDF that is drawn a page at a time, in the manner of Skia's `SkDocument`. */
export class PDFDocument extends PagedDocument {
  /**
   * Ends the page in progress, if there is one, and starts another. Sizes are in points, of which an
   * inch has 72.
   *
   * @param content The part of the page to draw on. Its corner is the canvas's origin.
   */
  beginPage(width: number, height: number, content?: RectLike | null): Canvas {
    const [file, canvas] = [this.file(), makePage(width, height, content)];
    this.turnTo({ end: () => file.endPage(canvas), abandon: () => canvas.dispose() });
    return canvas;
  }
}
