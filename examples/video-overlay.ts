// Draws a caption and a progress bar over a video. One ffmpeg decodes to I420 frames, which are drawn
// straight from the pipe's bytes, and another encodes the result.
//
//   npx tsx examples/video-overlay.ts [input] [output.mp4]
//
// Without an input it takes two seconds of ffmpeg's test pattern. Sound is left out.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import {
  AlphaType,
  ColorType,
  Font,
  ImageInfo,
  Paint,
  PixelFormat,
  Surface,
  YUVColorSpace,
} from 'skia-direct';

const [WIDTH, HEIGHT, RATE] = [1280, 720, 25];

/** Cuts a stream into frames. Each is the same buffer, refilled. */
async function* framesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const frame = Buffer.alloc((WIDTH * HEIGHT * 3) / 2);
  let filled = 0;
  for await (const piece of stream) {
    for (let used = 0; used < piece.length;) {
      const copied = piece.copy(frame, filled, used);
      used += copied;
      filled = (filled + copied) % frame.length;
      if (filled === 0) yield frame;
    }
  }
}

/** Gives each frame back as RGBA, with the overlay. */
async function* overlay(frames: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const info = ImageInfo.Make(WIDTH, HEIGHT, ColorType.RGBA_8888, AlphaType.Premul);
  const pixels = Buffer.alloc(info.computeMinByteSize());
  const canvas = (Surface.MakeRasterDirect(info, pixels) as Surface).getCanvas();
  const font = new Font(null, 40);
  const panel = new Paint({ color: '#000a', antiAlias: true });
  const ink = new Paint({ color: 'white', antiAlias: true });
  let index = 0;
  for await (const frame of frames) {
    const seconds = index++ / RATE;
    const options = { yuvColorSpace: YUVColorSpace.Rec709_Limited };
    canvas.drawPixels([0, 0], frame, WIDTH, HEIGHT, PixelFormat.i420, options);
    canvas.drawRoundRect([40, HEIGHT - 140, 440, HEIGHT - 40], 16, 16, panel);
    canvas.drawString(`Frame ${index}, ${seconds.toFixed(2)} s`, 64, HEIGHT - 86, font, ink);
    canvas.drawRect([64, HEIGHT - 66, 64 + 352 * (seconds % 1), HEIGHT - 58], ink);
    // The pipe may still hold this when the next frame is drawn.
    yield Buffer.from(pixels);
  }
}

async function succeeded(child: ChildProcess): Promise<void> {
  const [status] = (await once(child, 'close')) as [number | null];
  if (status !== 0) throw new Error(`ffmpeg ended with ${status ?? 'a signal'}`);
}

async function main(input?: string, output = 'out/overlay.mp4'): Promise<void> {
  mkdirSync(path.dirname(output), { recursive: true });
  const size = `${WIDTH}:${HEIGHT}`;
  const rec709 = 'out_color_matrix=bt709:out_range=tv';
  const fit = `scale=${size}:force_original_aspect_ratio=decrease:${rec709},pad=${size}:-1:-1`;
  const decoder = spawn(
    'ffmpeg',
    [
      ...['-v', 'error', '-nostdin'],
      ...(input ? ['-i', path.resolve(input)] : ['-f', 'lavfi', '-i', 'smptehdbars=duration=2']),
      ...['-vf', fit, '-r', String(RATE), '-f', 'rawvideo', '-pix_fmt', 'yuv420p', '-'],
    ],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  const encoder = spawn(
    'ffmpeg',
    [
      ...['-v', 'error', '-y', '-f', 'rawvideo', '-pix_fmt', 'rgba'],
      ...['-s', `${WIDTH}x${HEIGHT}`, '-r', String(RATE), '-i', '-', '-vf', `scale=${rec709}`],
      ...['-pix_fmt', 'yuv420p', '-colorspace', 'bt709', path.resolve(output)],
    ],
    { stdio: ['pipe', 'ignore', 'inherit'] },
  );
  await Promise.all([
    succeeded(decoder),
    succeeded(encoder),
    pipeline(decoder.stdout, framesOf, overlay, encoder.stdin),
  ]);
  console.log(`Wrote ${output}`);
}

main(process.argv.at(2), process.argv.at(3)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
