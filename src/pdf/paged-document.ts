import { checkObject } from '../base/check';
import { SkiaError } from '../base/errors';
import { Resource, live } from '../base/resource';
import type { WStream } from '../io/w-stream';
import { PdfFile } from './file';
import type { PDFOptions } from './options';
import { type PDFWritable, sinkOf } from './sink';

/** The options of a `PDFDocument`. */
export interface PDFDocumentOptions extends PDFOptions {
  /** Gets each page as it ends, so that the file is never whole in memory. */
  stream?: WStream | PDFWritable | null;
}

/** @internal The page in progress. */
export interface OpenPage {
  end(): void;
  abandon(): void;
}

/** The part of a `PDFDocument` that is the same whatever its pages are drawn with. */
export abstract class PagedDocument extends Resource {
  /** Undefined once disposed. */
  #file: PdfFile | undefined;
  #page: OpenPage | undefined;

  /** A document with no pages. */
  constructor(options?: PDFDocumentOptions | null) {
    super();
    const given = checkObject(options ?? {}, 'options');
    this.#file = new PdfFile(given, sinkOf(given.stream));
  }

  /** @internal Throws if the document is closed. */
  protected file(): PdfFile {
    const file = live(this.#file, 'PDFDocument');
    file.live();
    return file;
  }

  /** @internal */
  protected turnTo(next: OpenPage | undefined): void {
    this.file();
    const page = this.#page;
    this.#page = undefined;
    page?.end();
    this.#page = next;
  }

  /** Writes the page in progress, if there is one. Drawing on it then throws `ERR_SKIA_INVALID_STATE`. */
  endPage(): void {
    this.turnTo(undefined);
  }

  /**
   * Ends the last page and gives the file. With a `stream` the rest goes there, a stream of Node's is
   * ended, and the result is empty. Throws if there is no page.
   */
  close(): Buffer {
    this.endPage();
    if (this.file().pageCount > 0) return this.file().close();
    throw new SkiaError('ERR_SKIA_INVALID_STATE', 'A PDF needs a page; call beginPage first');
  }

  /** Gives the document up. A stream of Node's is destroyed, so that its reader knows. */
  abort(): void {
    this.#page?.abandon();
    this.#page = undefined;
    live(this.#file, 'PDFDocument').abort();
  }

  /** Aborts the document unless it has been closed. */
  dispose(): void {
    if (this.#file) this.abort();
    this.#file = undefined;
  }

  isDisposed(): boolean {
    return this.#file === undefined;
  }

  protected override summary(): object {
    return { pages: this.#file?.pageCount, closed: this.#file?.isClosed };
  }
}
