import { SkiaError } from '../../base/errors';
import type { Canvas as SkiaCanvas } from '../../canvas/canvas';
import type { RectLike } from '../../geometry';
import { type PdfFile, makePage } from '../../pdf/file';
import { checkPageSide } from '../../pdf/options';
import { IDENTITY } from '../affine';
import type { Device } from '../device';
import { Tags } from './tags';

/** What a device that draws into a PDF has besides its canvas. */
export class PdfPages {
  /** The present page's, where that is not the canvas's. */
  size: [width: number, height: number] | undefined;
  content: RectLike | null | undefined;
  readonly tags = new Tags((box, key, value) =>
    this.device.under(IDENTITY).drawAnnotation(box, key, value),
  );

  #hasEnded = false;

  /** @param ownsFile False for a page of a `PDFDocument`. */
  constructor(
    private readonly device: Device,
    readonly file: PdfFile,
    private readonly ownsFile: boolean,
  ) {}

  /** The canvas for the present page. */
  open(): SkiaCanvas {
    if (this.#hasEnded) {
      const message = 'This page of the PDF has ended; draw on the one that beginPage gave last';
      throw new SkiaError('ERR_SKIA_INVALID_STATE', message);
    }
    return makePage(...(this.size ?? [this.device.width, this.device.height]), this.content);
  }

  /** The present page, with everything drawn. */
  page(): SkiaCanvas {
    if (!this.device.isEmpty) return this.device.canvas();
    throw new SkiaError('ERR_SKIA_ENCODE', 'A canvas with no size cannot be a page of a PDF');
  }

  turn(width: number, height: number): void {
    const size = [checkPageSide(width, 'width'), checkPageSide(height, 'height')] as const;
    this.tags.endPage();
    const page = this.page();
    [this.size, this.content] = [[...size], undefined];
    this.file.turnPage(page, ...size);
    this.device.paintBackground(page);
  }

  /** Writes the present page, after which the device cannot be drawn on. */
  end(): void {
    try {
      this.tags.endPage();
      this.file.endPage(this.page());
    } finally {
      this.abandon();
    }
  }

  abandon(): void {
    this.#hasEnded = true;
    if (!this.device.isDisposed) this.device.clear();
    if (this.ownsFile) this.file.abort();
  }
}
