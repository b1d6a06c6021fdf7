// The `pixels` command: raw frames to image files.

import fs from 'node:fs';
import { PixelFormat, isYuv } from '../canvas/pixel-format';
import { Surface } from '../canvas/surface';
import type { EncodeOptions } from '../codec/encode';
import { BlendMode } from '../paint/blend-mode';
import { Paint } from '../paint/paint';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { YUVColorSpace } from '../pixels/yuv';
import { plainReason } from './inputs';
import { pathOf } from './names';
import type { PixelFormatName, YUV_COLOR_SPACES } from './options';
import { Outputs, formatFor } from './outputs';
import { type Report, STANDARD_STREAM, UsageError } from './report';
import { checkOptions } from './thumb';

export interface PixelsFlags extends EncodeOptions {
  width: number;
  height: number;
  pixelFormat: PixelFormatName;
  rowBytes?: number;
  yuvColorSpace?: (typeof YUV_COLOR_SPACES)[number];
  premultiplied?: boolean;
  opaque?: boolean;
  frame?: number;
}

/** For YUV, in the first plane. */
const BYTES_PER_PIXEL: Record<PixelFormatName, number> = {
  rgba8888: 4,
  bgra8888: 4,
  rgb888: 3,
  gray8: 1,
  rgb565: 2,
  rgbaF16: 8,
  i420: 1,
  nv12: 1,
};
const LARGEST_FRAME = 2 ** 31 - 1;
const COUNTER = /%(0\d)?d/;

/** Cuts a stream into frames, holding one at a time. */
async function* framesOf(input: string, size: number, layout: string): AsyncGenerator<Buffer> {
  const stream =
    input === STANDARD_STREAM
      ? process.stdin
      : fs.createReadStream(pathOf(input), { highWaterMark: 1 << 20 });
  let pieces: Buffer[] = [];
  let held = 0;
  let total = 0;
  for await (const piece of stream as AsyncIterable<Buffer>) {
    pieces.push(piece);
    total += piece.length;
    if ((held += piece.length) < size) continue;
    let bytes = Buffer.concat(pieces);
    for (; bytes.length >= size; bytes = bytes.subarray(size)) yield bytes.subarray(0, size);
    [pieces, held] = [[bytes], bytes.length];
  }
  if (held > 0 || total === 0)
    throw new Error(`The input has ${total} bytes, but each frame of ${layout} takes ${size}`);
}

function encodeFrame(frame: Buffer, flags: PixelsFlags): Buffer {
  const { width, height, rowBytes, yuvColorSpace } = flags;
  const alphaType = flags.opaque
    ? AlphaType.Opaque
    : flags.premultiplied
      ? AlphaType.Premul
      : AlphaType.Unpremul;
  // Copying to straight alpha keeps the colour of faint pixels, which premultiplying would round away.
  const surface = Surface.MakeRaster(
    ImageInfo.Make(width, height, ColorType.RGBA_8888, AlphaType.Unpremul),
  );
  if (!surface) throw new Error(`There is not enough memory for ${width}x${height} pixels`);
  const paint = new Paint();
  paint.setBlendMode(BlendMode.Src);
  try {
    surface.getCanvas().drawPixels([0, 0], frame, width, height, PixelFormat[flags.pixelFormat], {
      rowBytes,
      alphaType,
      yuvColorSpace: yuvColorSpace && YUVColorSpace[yuvColorSpace],
      paint,
    });
    return surface.encode(flags);
  } finally {
    surface.dispose();
  }
}

export async function pixels(
  input: string,
  output: string,
  flags: PixelsFlags,
  report: Report,
): Promise<void> {
  const { width, height, pixelFormat, frame: wanted } = flags;
  const options = { ...flags, format: formatFor(output, flags.format) };
  checkOptions(options);
  const tightRow = width * BYTES_PER_PIXEL[pixelFormat];
  const { rowBytes = tightRow } = flags;
  if (rowBytes < tightRow)
    throw new UsageError(
      `--row-bytes must be at least ${tightRow} for this width and pixel format`,
    );
  const chromaBytes = isYuv(PixelFormat[pixelFormat])
    ? 2 * Math.ceil(rowBytes / 2) * Math.ceil(height / 2)
    : 0;
  const frameBytes = rowBytes * height + chromaBytes;
  if (Math.max(frameBytes, width * 4 * height) > LARGEST_FRAME)
    throw new UsageError('a frame may take at most 2 GiB');

  const outputs = new Outputs([input]);
  const save = (frame: Buffer, index: number): void => {
    const name = output.replace(COUNTER, (_, digits?: string) =>
      String(index).padStart(Number(digits ?? 0), '0'),
    );
    outputs.claim(name, input);
    outputs.write(name, encodeFrame(frame, options));
  };
  const layout = `${width}x${height} ${pixelFormat}`;
  try {
    let count = 0;
    let only: Buffer | undefined;
    for await (const frame of framesOf(input, frameBytes, layout)) {
      if (count === wanted) {
        save(frame, count);
        return;
      }
      if (wanted === undefined && COUNTER.test(output)) save(frame, count);
      else if (wanted === undefined && only)
        throw new Error(
          `The input holds more than one frame of ${layout}; pick one with --frame, or put %d in the output's name`,
        );
      else only = frame;
      count++;
    }
    if (wanted !== undefined)
      throw new Error(`There is no frame ${wanted}: the input has ${count}, counted from 0`);
    if (only) save(only, 0);
  } catch (error) {
    report.fail(input, (error as { syscall?: string }).syscall ? plainReason(error) : error);
  }
}
