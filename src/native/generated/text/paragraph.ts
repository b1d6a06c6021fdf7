// Generated from the addon's "paragraph" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('paragraph') as {
  layout(self: t.Native<'Paragraph'>, width: number): void;
  isLaidOut(self: t.Native<'Paragraph'>): boolean;
  paint(paragraph: t.Native<'Paragraph'>, canvas: t.Native<'Canvas'>, x: number, y: number): void;
  getMaxWidth(self: t.Native<'Paragraph'>): number;
  getHeight(self: t.Native<'Paragraph'>): number;
  getMinIntrinsicWidth(self: t.Native<'Paragraph'>): number;
  getMaxIntrinsicWidth(self: t.Native<'Paragraph'>): number;
  getAlphabeticBaseline(self: t.Native<'Paragraph'>): number;
  getIdeographicBaseline(self: t.Native<'Paragraph'>): number;
  getLongestLine(self: t.Native<'Paragraph'>): number;
  didExceedMaxLines(self: t.Native<'Paragraph'>): boolean;
  lineNumber(self: t.Native<'Paragraph'>): number;
  unresolvedCodepoints(self: t.Native<'Paragraph'>): number[];
  getLineMetrics(self: t.Native<'Paragraph'>): {
    lineNumber: number;
    startIndex: number;
    endIndex: number;
    endExcludingWhitespaces: number;
    endIncludingNewline: number;
    isHardBreak: boolean;
    ascent: number;
    descent: number;
    height: number;
    width: number;
    left: number;
    baseline: number;
  }[];
  getLineNumberAt(self: t.Native<'Paragraph'>, offset: number): number;
  getRectsForRange(
    self: t.Native<'Paragraph'>,
    start: number,
    end: number,
    heightStyle: number,
    widthStyle: number,
  ): [t.Four, number][];
  getRectsForPlaceholders(self: t.Native<'Paragraph'>): [t.Four, number][];
  getWordBoundary(self: t.Native<'Paragraph'>, offset: number): [number, number];
  getGlyphInfoAt(
    self: t.Native<'Paragraph'>,
    offset: number,
  ): [t.Four, number, number, number] | null;
  getRuns(self: t.Native<'Paragraph'>): [number, t.Handle<'Font'>, number[], Float32Array][];
  getPath(self: t.Native<'Paragraph'>, lineNumber: number | null | undefined): t.Handle<'Path'>;
};
