// Where and how `drawImage` draws.

import { CubicResampler, FilterMode, MipmapMode, SamplingOptions } from '../../base/sampling';
import { native } from '../../native/generated/canvas2d/canvas2d';
import { Image as SkiaImage } from '../../image/image';
import { type Affine, type Box, boxOf } from '../affine';
import type { Device } from '../device';
import type { Content } from '../drawable';
import type { Photo } from '../photo';
import type { Shape } from './shape';
import { type State, isSmooth } from './state';

const NEAREST = new SamplingOptions();
const LINEAR = new SamplingOptions(FilterMode.Linear);
const MIPMAPS = new SamplingOptions(FilterMode.Linear, MipmapMode.Linear);
const CUBIC = new SamplingOptions(CubicResampler.Mitchell());

/** The source and destination, trimmed alike to what the image has; null if that is nothing. */
export function placeImage(
  { width, height }: Content,
  numbers: number[],
): { src: Box; dst: Box } | null {
  const [sx, sy, sw, sh, dx, dy, dw = sw, dh = sh] =
    numbers.length === 8 ? numbers : [0, 0, width, height, ...numbers];
  const from = boxOf(sx, sy, sx + sw, sy + sh);
  const [left, top] = boxOf(dx, dy, dx + dw, dy + dh);
  const src: Box = [
    Math.max(from[0], 0),
    Math.max(from[1], 0),
    Math.min(from[2], width),
    Math.min(from[3], height),
  ];
  if (src[0] >= src[2] || src[1] >= src[3] || dw === 0 || dh === 0) return null;
  const xOf = (x: number): number => left + (x - from[0]) * Math.abs(dw / sw);
  const yOf = (y: number): number => top + (y - from[1]) * Math.abs(dh / sh);
  return { src, dst: boxOf(xOf(src[0]), yOf(src[1]), xOf(src[2]), yOf(src[3])) };
}

/** The width and height of a box on the canvas. */
const extentOf = (m: Affine, [left, top, right, bottom]: Box): [number, number] => [
  Math.hypot(m[0], m[1]) * (right - left),
  Math.hypot(m[2], m[3]) * (bottom - top),
];

/** As in browsers, upright images have hard edges, so that tiles meet without seams. */
export function needsSoftEdges(m: Affine, dst: Box): boolean {
  const isUpright = (m[1] === 0 && m[2] === 0) || (m[0] === 0 && m[3] === 0);
  return !isUpright || Math.min(...extentOf(m, dst)) < 1;
}

function samplingFor(state: State, src: Box, dst: Box): SamplingOptions {
  if (!isSmooth(state)) return NEAREST;
  const quality = state.patternQuality === 'best' ? 'high' : state.quality;
  if (quality === 'low') return LINEAR;
  const [width, height] = extentOf(state.matrix, dst);
  return quality === 'high' && width > src[2] - src[0] && height > src[3] - src[1]
    ? CUBIC
    : MIPMAPS;
}

function rasterShape(state: State, source: SkiaImage, src: Box, dst: Box): Shape {
  const sampling = samplingFor(state, src, dst);
  return {
    bounds: () => dst,
    // Only a shadow asks, and the answer takes a native call.
    get isOpaque() {
      return source.isOpaque();
    },
    draw(device, brush) {
      if (!device.queue().drawImage(source, src, dst, sampling, brush))
        native.drawImage(device.canvas(), source, src, dst, sampling, brush.paint());
    },
  };
}

function photoShape(state: State, photo: Photo, src: Box, dst: Box): Shape {
  const [width, height] = extentOf(state.matrix, dst);
  const scale = Math.max(width / (src[2] - src[0]), height / (src[3] - src[1]));
  const { source, whole } = photo.forScale(scale);
  const xOf = (x: number): number => whole[0] + (x / photo.width) * (whole[2] - whole[0]);
  const yOf = (y: number): number => whole[1] + (y / photo.height) * (whole[3] - whole[1]);
  return rasterShape(state, source, [xOf(src[0]), yOf(src[1]), xOf(src[2]), yOf(src[3])], dst);
}

export function imageShape(
  state: State,
  content: Content,
  { src, dst }: { src: Box; dst: Box },
  device: Device,
): Shape {
  if (content.photo && device.pdf) return rasterShape(state, content.photo.undecoded(), src, dst);
  // A vector file may be shown at any size.
  if (content.photo && isSmooth(state) && !device.isVector)
    return photoShape(state, content.photo, src, dst);
  const { source, width, height } = content;
  if (source instanceof SkiaImage) return rasterShape(state, source, src, dst);
  const [scaleX, scaleY] = [
    (dst[2] - dst[0]) / (src[2] - src[0]),
    (dst[3] - dst[1]) / (src[3] - src[1]),
  ];
  const [left, top] = [dst[0] - src[0] * scaleX, dst[1] - src[1] * scaleY];
  return {
    bounds: () => dst,
    isOpaque: false,
    draw(_, brush) {
      const [canvas, paint] = [device.canvas(), brush.paint()];
      const saveCount = canvas.save();
      try {
        canvas.clipRect(dst, paint.isAntiAlias());
        if (!brush.isNeutral) canvas.saveLayer(dst, paint);
        source.render(canvas, boxOf(left, top, left + width * scaleX, top + height * scaleY));
      } finally {
        canvas.restoreToCount(saveCount);
      }
    },
  };
}
