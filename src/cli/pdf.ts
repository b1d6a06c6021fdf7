// `convert` to a PDF of one page.

import fs from 'node:fs';
import { FilterMode } from '../base/sampling';
import type { Canvas } from '../canvas/canvas';
import { loaderOf } from '../codec/formats';
import { type DecodeOptions, formatsOf } from '../codec/options';
import { Image } from '../image/image';
import { probe } from '../image/probe';
import { onFile } from '../io/files';
import { PDFDocument } from '../pdf/document';
import { SVG } from '../svg/render/svg';
import { sourceOf } from './inputs';
import { Outputs, formatFor } from './outputs';
import type { Report } from './report';

export interface PdfFlags extends DecodeOptions {
  width?: number;
  height?: number;
  background?: string;
  rasterDpi?: number;
}

/** A CSS pixel is a 96th of an inch, so that a drawing in millimetres keeps its size. */
const POINTS_PER_PIXEL = 72 / 96;

interface Subject {
  width: number;
  height: number;
  warnings: readonly string[];
  draw(canvas: Canvas): void;
}

function read(bytes: Buffer, flags: PdfFlags): Subject {
  if (loaderOf({ bytes }, formatsOf(flags)).drawing) {
    const svg = SVG.parse(bytes, flags);
    const { width, height, warnings } = svg;
    return { width, height, warnings, draw: (canvas) => svg.render(canvas) };
  }
  const image = Image.decode(bytes, flags);
  const { frames } = probe(bytes);
  const warnings = [
    ...(frames > 1 ? [`Only the first of ${frames} frames was written`] : []),
    ...(image.partial ? ['The file is cut off or damaged, so the picture is partial'] : []),
  ];
  const { width, height } = image.dimensions();
  return {
    width,
    height,
    warnings,
    draw: (canvas) => canvas.drawImage(image, 0, 0, FilterMode.Linear),
  };
}

export async function convertToPdf(
  input: string,
  output: string,
  flags: PdfFlags,
  report: Report,
): Promise<void> {
  // It refuses a terminal, and the name of another format.
  formatFor(output, 'pdf');
  try {
    const source = await sourceOf(input);
    const bytes =
      typeof source === 'string' ? onFile('read', source, () => fs.readFileSync(source)) : source;
    const subject = read(bytes, flags);
    const outputs = new Outputs([input]);
    outputs.claim(output, input);

    const fit = Math.min(
      (flags.width ?? Infinity) / subject.width,
      (flags.height ?? Infinity) / subject.height,
    );
    const scale = (fit === Infinity ? 1 : fit) * POINTS_PER_PIXEL;
    const document = new PDFDocument({ rasterDPI: flags.rasterDpi });
    const canvas = document.beginPage(subject.width * scale, subject.height * scale);
    if (flags.background !== undefined) canvas.clear(flags.background);
    canvas.scale(scale, scale);
    subject.draw(canvas);
    outputs.write(output, document.close());
    for (const warning of subject.warnings) report.warn(input, warning);
  } catch (error) {
    report.fail(input, error);
  }
}
