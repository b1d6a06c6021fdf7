// Draws a count on an icon. Pixels go from Electron to Skia and back as premultiplied BGRA,
// with no encoding in between.

import {
  AlphaType,
  ColorType,
  Font,
  ImageInfo,
  Paint,
  PixelFormat,
  Surface,
  Typeface,
} from 'skia-direct';
import { type NativeImage, nativeImage } from './electron';

export function withBadge(icon: NativeImage, count: string): NativeImage {
  const { width, height } = icon.getSize();
  const pixels = Buffer.alloc(width * height * 4);
  const info = ImageInfo.Make(width, height, ColorType.BGRA_8888, AlphaType.Premul);
  const surface = Surface.MakeRasterDirect(info, pixels);
  if (!surface) throw new Error(`Cannot draw on an icon of ${width}x${height}`);

  const canvas = surface.getCanvas();
  canvas.drawPixels([0, 0], icon.toBitmap(), width, height, PixelFormat.bgra8888, {
    alphaType: AlphaType.Premul,
  });
  const radius = Math.min(width, height) / 4;
  const paint = new Paint({ antiAlias: true, color: 'crimson' });
  canvas.drawCircle(width - radius, radius, radius, paint);
  const font = new Font(Typeface.MakeFromName('sans-serif', { weight: 700 }), radius * 1.2);
  const left = width - radius - font.measureText(count) / 2;
  canvas.drawString(count, left, radius * 1.42, font, paint.setColor('white'));

  // The pixels are the caller's, so they outlive the surface.
  surface.dispose();
  return nativeImage.createFromBitmap(pixels, { width, height });
}
