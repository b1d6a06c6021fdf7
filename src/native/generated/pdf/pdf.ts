// Generated from the addon's "pdf" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pdf') as {
  makeDocument(
    density: number,
    leastDensity: number,
    compressionLevel: number,
  ): t.Handle<'PDFDocument'>;
  makePage(
    width: number,
    height: number,
    content: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'Canvas'> | null>;
  endPage(
    document: t.Native<'PDFDocument'>,
    canvas: t.Native<'Canvas'>,
  ): NonNullable<Buffer | null>;
  turnPage(
    document: t.Native<'PDFDocument'>,
    canvas: t.Native<'Canvas'>,
    width: number,
    height: number,
  ): NonNullable<Buffer | null>;
  pictureOf(canvas: t.Native<'Canvas'>): NonNullable<t.Handle<'Picture'> | null>;
  ending(
    document: t.Native<'PDFDocument'>,
    lastPage: t.Native<'Canvas'> | null | undefined,
    info: readonly string[],
  ): NonNullable<Buffer | null>;
  endingAsync(
    document: t.Native<'PDFDocument'>,
    lastPage: t.Native<'Canvas'> | null | undefined,
    info: readonly string[],
  ): t.Job<NonNullable<Buffer | null>>;
};
