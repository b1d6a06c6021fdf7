import type * as Skia from 'skia-direct';
import { type Case, type Contender, US, defineSuite } from '../harness';
import { COPY, GENERAL, HEIGHT, WIDTH, frame, memoryCopy, readBack } from '../harness/frames';

/** One way to draw a 1080p frame. It is opaque, and passed with the default straight alpha. */
interface Draw {
  format?: 'i420' | 'nv12';
  /** Whether the frame is 1080 wide and 1920 high, as from a phone. */
  isPortrait?: boolean;
  place?: (canvas: Skia.Canvas, skia: typeof Skia) => void;
  replaces?: boolean;
}

/** Smooth planes, and the RGBA that Rec. 709 makes of them. */
function yuvFrame(isNv12: boolean): [yuv: Uint8Array, rgba: Uint8ClampedArray] {
  const area = WIDTH * HEIGHT;
  const [yuv, rgba] = [new Uint8Array(area * 1.5), new Uint8ClampedArray(area * 4)];
  for (let i = 0; i < area; i++) {
    const [x, y] = [i % WIDTH, Math.floor(i / WIDTH)];
    const [luma, u, v] = [(x ^ y) % 220, (x >> 4) - 60, (y >> 3) - 67];
    const sample = (y >> 1) * (WIDTH / 2) + (x >> 1);
    yuv[i] = luma + 16;
    yuv[area + (isNv12 ? 2 * sample : sample)] = u + 128;
    yuv[area + (isNv12 ? 2 * sample + 1 : area / 4 + sample)] = v + 128;
    const gray = (luma * 255) / 219;
    rgba.set([gray + 1.793 * v, gray - 0.213 * u - 0.533 * v, gray + 2.112 * u, 255], 4 * i);
  }
  return [yuv, rgba];
}

/** Skia has no YUV on raster surfaces, so its general path is given the RGBA, converted untimed. */
const drawing =
  ({ format, isPortrait, place, replaces }: Draw, isGeneral: boolean): Contender =>
  () => {
    const skia = require('skia-direct') as typeof Skia;
    const { AlphaType, BlendMode, ColorType, FilterMode, Image, ImageInfo, MipmapMode } = skia;
    const [width, height] = isPortrait ? [HEIGHT, WIDTH] : [WIDTH, HEIGHT];
    const [yuv, rgba] = format
      ? yuvFrame(format === 'nv12')
      : [undefined, frame({ width, height, isOpaque: true })];
    const canvas = (skia.Surface.MakeRasterN32Premul(WIDTH, HEIGHT) as Skia.Surface).getCanvas();
    canvas.clear('white');
    const paint = replaces ? new skia.Paint({ blendMode: BlendMode.Src }) : null;
    const info = ImageInfo.Make(width, height, ColorType.RGBA_8888, AlphaType.Unpremul);
    const sampling = new skia.SamplingOptions(FilterMode.Linear, MipmapMode.Linear);
    const pixelFormat = skia.PixelFormat[format ?? 'rgba8888'];
    return {
      run() {
        canvas.save();
        place?.(canvas, skia);
        if (isGeneral) {
          // Each frame of a video is a new image.
          using image = Image.MakeRasterData(info, rgba) as Skia.Image;
          canvas.drawImage(image, 0, 0, sampling, paint);
        } else {
          canvas.drawPixels([0, 0], yuv ?? rgba, width, height, pixelFormat, { paint });
        }
        canvas.restore();
      },
      output: () => readBack(canvas),
    };
  };

const HALF_A_FRAME_MB = 4;

const within = (atMost: number, name: string, draw: Draw): Case => ({
  name,
  contenders: {
    [US]: drawing(draw, false),
    [COPY]: memoryCopy({ width: WIDTH, height: HEIGHT, isOpaque: true }),
    [GENERAL]: drawing(draw, true),
  },
  targets: [
    { against: COPY, atMost },
    { metric: 'allocation', atMost: HALF_A_FRAME_MB },
  ],
});

const concat = (matrix: Skia.MatrixLike) => (canvas: Skia.Canvas) => canvas.concat(matrix);

export default defineSuite({
  title: 'drawPixels, placing a 1920x1080 frame',
  cases: [
    within(2, 'mirrored', { place: concat([-1, 0, WIDTH, 0, 1, 0, 0, 0, 1]) }),
    within(2, 'flipped', { place: concat([1, 0, 0, 0, -1, HEIGHT, 0, 0, 1]) }),
    within(2, 'BlendMode.Src', { replaces: true }),
    within(2, 'under an antialiased round-rect clip', {
      place: (canvas, { RRect }) =>
        canvas.clipRRect(RRect.MakeRectXY([0, 0, WIDTH, HEIGHT], 48, 48), true),
    }),
    within(2, 'the same, with edges between pixels', {
      place: (canvas, { RRect }) =>
        canvas.clipRRect(RRect.MakeRectXY([0.5, 0.5, WIDTH - 0.5, HEIGHT - 0.5], 48, 48), true),
    }),
    within(4, 'I420', { format: 'i420' }),
    within(4, 'NV12', { format: 'nv12' }),
    within(5, 'a quarter turn', {
      isPortrait: true,
      place: concat([0, -1, WIDTH, 1, 0, 0, 0, 0, 1]),
    }),
    within(6, 'shrunk to 720p', { place: (canvas) => canvas.scale(2 / 3, 2 / 3) }),
    within(10, 'tilted by 10 degrees', {
      place: (canvas) => canvas.rotate(10, WIDTH / 2, HEIGHT / 2),
    }),
  ],
});
