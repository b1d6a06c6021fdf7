import { SkiaError } from '../../base/errors';
import { Catalog, FACES } from './catalog';
import { FontMgr } from './font-mgr';
import type { RegisterFontOptions } from './registration';

/** The fonts inside a document, in front of another manager's. */
export class EmbeddedFonts extends FontMgr {
  readonly #faces: Catalog;

  constructor(others = FontMgr.RefDefault()) {
    super();
    this.#faces = new Catalog(others[FACES]);
  }

  override get [FACES](): Catalog {
    return this.#faces;
  }

  /** False if the file is no font. */
  add(file: Uint8Array, options: RegisterFontOptions): boolean {
    if (options.family?.trim() === '') return false;
    try {
      this.register(file, options);
      return true;
    } catch (error) {
      if (error instanceof SkiaError) return false;
      throw error;
    }
  }
}
