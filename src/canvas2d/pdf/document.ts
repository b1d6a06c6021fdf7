import { toRect } from '../../geometry/convert';
import { checkPageSide } from '../../pdf/options';
import { PagedDocument } from '../../pdf/paged-document';
import { Canvas } from '../canvas';
import type { CanvasRenderingContext2D } from '../context/context';
import type { AsDom } from '../dom/types';

/** A part of a page, in points. */
export interface Rect {
  /** From the page's left edge. */
  left: number;
  /** From its top edge. */
  top: number;
  /** From its left edge. */
  right: number;
  /** From its top edge. */
  bottom: number;
}

/** A PDF whose every page has a context of its own, as in @napi-rs/canvas. */
export class PDFDocument extends PagedDocument {
  /**
   * Ends the page in progress, if there is one, and starts another. Sizes are in points.
   *
   * @param content The part of the page to draw on. Its corner is the context's origin.
   */
  beginPage(
    width: number,
    height: number,
    content?: Rect | null,
  ): AsDom<CanvasRenderingContext2D, 'CanvasRenderingContext2D'> {
    const size = [checkPageSide(width, 'width'), checkPageSide(height, 'height')] as const;
    const area = content == null ? null : toRect(content, 'content');
    const canvas = new Canvas(0, 0);
    const page = canvas.becomePageOf(this.file());
    [canvas.width, canvas.height] = size.map(Math.ceil);
    [page.size, page.content] = [[...size], area];
    this.turnTo(page);
    return canvas.getContext('2d');
  }

  /** Ends the last page and gives the file. With no page the result is empty, as in @napi-rs/canvas. */
  override close(): Buffer {
    this.endPage();
    if (this.file().pageCount > 0) return super.close();
    this.abort();
    return Buffer.alloc(0);
  }
}
