import { SkiaError } from '../base/errors';
import { Canvas } from '../canvas/canvas';
import type { RectLike } from '../geometry';
import { native } from '../native/generated/pdf/pdf';
import { native as lifetime } from '../native/generated/support/lifetime';
import { type AbortOptions, runJob } from '../native/job';
import type { Handle } from '../native/types';
import {
  type Info,
  type PDFMetadata,
  type PDFOptions,
  checkPageSide,
  infoOf,
  settingsOf,
} from './options';
import { type Sink, sinkOf } from './sink';

/** A canvas that keeps what is drawn on it until it is added to a {@link PdfFile}. */
export const makePage = (width: number, height: number, content?: RectLike | null): Canvas =>
  new Canvas(
    native.makePage(checkPageSide(width, 'width'), checkPageSide(height, 'height'), content),
  );

/** The pages of a PDF that have ended. */
export class PdfFile {
  pageCount = 0;

  readonly #info: Info;
  /** Undefined once the file is closed. */
  #open: { handle: Handle<'PDFDocument'>; sink: Sink } | undefined;

  constructor(options: PDFOptions, sink = sinkOf(null)) {
    this.#info = { Producer: 'skia-direct', ...infoOf(options) };
    this.#open = { handle: native.makeDocument(...settingsOf(options)), sink };
  }

  get isClosed(): boolean {
    return !this.#open;
  }

  /** Throws if it is closed. */
  live(): { handle: Handle<'PDFDocument'>; sink: Sink } {
    if (this.#open) return this.#open;
    throw new SkiaError('ERR_SKIA_INVALID_STATE', 'This PDF document has been closed');
  }

  /** A file that lacks some of its bytes cannot go on. */
  #write(bytes: Buffer): void {
    try {
      this.live().sink.write(bytes);
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** The page's canvas throws from then on. */
  endPage(page: Canvas): void {
    this.#write(native.endPage(this.live().handle, page));
    this.pageCount++;
  }

  /** The page's canvas goes on as an empty one of this size, with the same matrix, clip and saves. */
  turnPage(page: Canvas, width: number, height: number): void {
    this.#write(native.turnPage(this.live().handle, page, width, height));
    this.pageCount++;
  }

  #entries(metadata: PDFMetadata): string[] {
    return Object.entries({ ...this.#info, ...infoOf(metadata) }).flat();
  }

  /** The file as it would be with this last page. Both can go on. */
  preview(last: Canvas, metadata: PDFMetadata): Buffer {
    const entries = this.#entries(metadata);
    const { handle, sink } = this.live();
    return Buffer.concat([...sink.held(), native.ending(handle, last, entries)]);
  }

  async previewAsync(last: Canvas, options: PDFMetadata & AbortOptions): Promise<Buffer> {
    const entries = this.#entries(options);
    const { handle, sink } = this.live();
    const start = sink.held();
    const end = await runJob(() => native.endingAsync(handle, last, entries), options);
    return Buffer.concat([...start, end]);
  }

  /** Gives the bytes that are not in a stream. */
  close(): Buffer {
    const { handle, sink } = this.live();
    this.#write(native.ending(handle, null, this.#entries({})));
    this.#release();
    sink.end();
    return Buffer.concat(sink.held());
  }

  abort(): void {
    const sink = this.#open?.sink;
    this.#release();
    sink?.abort();
  }

  #release(): void {
    if (this.#open) lifetime.dispose(this.#open.handle);
    this.#open = undefined;
  }
}
