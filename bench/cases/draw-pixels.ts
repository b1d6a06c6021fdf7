import type * as Skia from 'skia-direct';
import { type Case, type Contender, US, defineSuite } from '../harness';
import { loadCanvasKit } from '../harness/canvases';
import {
  COPY,
  GENERAL,
  HEIGHT,
  type Scene,
  WIDTH,
  frame,
  memoryCopy,
  pixelsOf,
  readBack,
} from '../harness/frames';

const ours =
  (scene: Scene, isGeneral = false): Contender =>
  () => {
    const { AlphaType, ColorType, FilterMode, Image, ImageInfo, PixelFormat, Surface } =
      require('skia-direct') as typeof Skia;
    const { width, height, isBgra } = scene;
    const canvas = (Surface.MakeRasterN32Premul(WIDTH, HEIGHT) as Skia.Surface).getCanvas();
    canvas.clear('white');
    const bytes = frame(scene, isBgra);
    const alphaType = scene.saysOpaque ? AlphaType.Opaque : AlphaType.Unpremul;
    const format = isBgra ? PixelFormat.bgra8888 : PixelFormat.rgba8888;
    const info = ImageInfo.Make(
      width,
      height,
      isBgra ? ColorType.BGRA_8888 : ColorType.RGBA_8888,
      alphaType,
    );
    const image = Image.MakeRasterData(info, bytes) as Skia.Image;
    return {
      run() {
        if (isGeneral) canvas.drawImageRect(image, [0, 0, WIDTH, HEIGHT], FilterMode.Linear);
        else
          canvas.drawPixels([0, 0], bytes, width, height, format, {
            alphaType,
            targetWidth: WIDTH,
          });
      },
      output: () => readBack(canvas),
    };
  };

// The two canvases have no BGRA input, so they get RGBA. Both defer drawing until pixels are read.

const napiCanvas =
  (scene: Scene): Contender =>
  async () => {
    const { ImageData, createCanvas } = await import('@napi-rs/canvas');
    const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
    const staging = createCanvas(scene.width, scene.height);
    const data = new ImageData(frame(scene), scene.width, scene.height);
    context.fillStyle = 'white';
    context.fillRect(0, 0, WIDTH, HEIGHT);
    return {
      run() {
        // putImageData neither blends nor scales, so those cases go through a second canvas.
        const canPut = scene.isOpaque && scene.width === WIDTH;
        (canPut ? context : staging.getContext('2d')).putImageData(data, 0, 0);
        if (!canPut) context.drawImage(staging, 0, 0, WIDTH, HEIGHT);
        context.getImageData(0, 0, 1, 1);
      },
      output: () => pixelsOf(context.getImageData(0, 0, WIDTH, HEIGHT).data),
    };
  };

const skiaCanvas =
  (scene: Scene): Contender =>
  async () => {
    const { Canvas, ImageData } = await import('skia-canvas');
    const canvas = new Canvas(WIDTH, HEIGHT);
    canvas.gpu = false;
    const context = canvas.getContext('2d');
    const data = new ImageData(frame(scene), scene.width, scene.height);
    context.fillStyle = 'white';
    context.fillRect(0, 0, WIDTH, HEIGHT);
    return {
      run() {
        context.drawImage(data, 0, 0, WIDTH, HEIGHT);
        context.getImageData(0, 0, 1, 1);
      },
      output: () => pixelsOf(context.getImageData(0, 0, WIDTH, HEIGHT).data as Uint8ClampedArray),
    };
  };

const canvasKit =
  (scene: Scene): Contender =>
  async () => {
    const kit = await loadCanvasKit();
    const { width, height } = scene;
    // Its canvas does not keep the surface alive, so each use goes through the surface.
    const surface = kit.MakeSurface(WIDTH, HEIGHT) as import('canvaskit-wasm').Surface;
    surface.getCanvas().clear(kit.WHITE);
    const bytes = new Uint8Array(frame(scene, scene.isBgra).buffer);
    const plain = {
      colorType: kit.ColorType.RGBA_8888,
      alphaType: kit.AlphaType.Unpremul,
      colorSpace: kit.ColorSpace.SRGB,
    };
    const info = {
      ...plain,
      width,
      height,
      ...(scene.isBgra && { colorType: kit.ColorType.BGRA_8888 }),
      ...(scene.saysOpaque && { alphaType: kit.AlphaType.Opaque }),
    };
    return {
      run() {
        const image = kit.MakeImage(info, bytes, width * 4) as import('canvaskit-wasm').Image;
        surface
          .getCanvas()
          .drawImageRectOptions(
            image,
            [0, 0, width, height],
            [0, 0, WIDTH, HEIGHT],
            kit.FilterMode.Linear,
            kit.MipmapMode.None,
          );
        image.delete();
      },
      output: () =>
        pixelsOf(
          surface
            .getCanvas()
            .readPixels(0, 0, { ...plain, width: WIDTH, height: HEIGHT }) as Uint8Array,
        ),
    };
  };

function drawing(name: string, scene: Scene, against: string, atMost: number): Case {
  return {
    name,
    contenders: {
      [US]: ours(scene),
      ...(against === COPY && { [COPY]: memoryCopy(scene) }),
      [GENERAL]: ours(scene, true),
      '@napi-rs/canvas': napiCanvas(scene),
      'skia-canvas': skiaCanvas(scene),
      'canvaskit-wasm': canvasKit(scene),
    },
    equivalence: { minPsnr: 40 },
    targets: [{ against, atMost }],
  };
}

const full = { width: WIDTH, height: HEIGHT };

export default defineSuite({
  title: 'drawPixels, 1920x1080',
  cases: [
    drawing('opaque', { ...full, isOpaque: true, saysOpaque: true }, COPY, 1.25),
    drawing('opaque, passed as straight alpha', { ...full, isOpaque: true }, COPY, 1.25),
    drawing('straight RGBA, blended', { ...full, isOpaque: false }, COPY, 3),
    drawing('straight BGRA, blended', { ...full, isOpaque: false, isBgra: true }, COPY, 3),
    drawing(
      'opaque, scaled 2x',
      { width: WIDTH / 2, height: HEIGHT / 2, isOpaque: true, saysOpaque: true },
      GENERAL,
      0.5,
    ),
  ],
});
