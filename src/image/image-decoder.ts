import { type BytesLike, firstBytes } from '../base/bytes';
import { checkEnum, checkInstance, checkObject, checkString } from '../base/check';
import { checkLive } from '../base/resource';
import { unlessUnreadable } from '../codec/decode';
import { rasterFormatOf } from '../codec/formats';
import { toleranceOf } from '../codec/options';
import { unknownChunks } from '../codec/png-chunks';
import { ISize } from '../geometry';
import { MemoryStream, Stream, readBytes } from '../io/stream';
import { native } from '../native/generated/image/image-decoder';
import { Bitmap } from '../pixels/bitmap';
import { requireMutable } from '../pixels/bitmap-storage';
import { ColorSpace } from '../pixels/color-space';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import type { YUVColorSpaceOut } from '../pixels/yuv';
import { decodeYUVInto, queryYUV } from '../pixels/yuv-planes';
import { DecoderSettings } from './decoder-settings';
import { Image, toImage } from './image';
import { probe } from './probe';

/** File formats, as old Skia numbered them. Also `ImageDecoder.Format`. The last three are not read. */
export enum ImageDecoderFormat {
  Unknown,
  BMP,
  GIF,
  ICO,
  JPEG,
  PNG,
  WBMP,
  WEBP,
  PKM,
  KTX,
  ASTC,
  // eslint-disable-next-line @typescript-eslint/prefer-literal-enum-member -- as in Skia
  LastKnownFormat = KTX,
}

/** How much to decode. Also `ImageDecoder.Mode`. */
export enum ImageDecoderMode {
  /** Only the bitmap's info; nothing is allocated. */
  DecodeBounds,
  DecodePixels,
}

/** How a decode ended. Also `ImageDecoder.Result`. */
export enum ImageDecoderResult {
  /** The bitmap is as it was. */
  Failure,
  /** The file is cut off or damaged; what is missing is transparent. */
  PartialSuccess,
  Success,
}

/** What follows the source in the one-step decodes. `out.format` is set on success. */
export type DecodeIntoArgs = [
  bitmap: Bitmap,
  pref?: ColorType,
  mode?: ImageDecoderMode,
  out?: { format?: ImageDecoderFormat } | null,
];

const Format = ImageDecoderFormat;
const NAMES = [
  'Unknown Format',
  'BMP',
  'GIF',
  'ICO',
  'JPEG',
  'PNG',
  'WBMP',
  'WEBP',
  'PKM',
  'KTX',
  'ASTC',
];
const SNIFF_SIZE = 4096;

const DITHERED = [ColorType.RGB_565, ColorType.ARGB_4444];
const FOR_OPAQUE = [
  ColorType.RGB_565,
  ColorType.RGB_888x,
  ColorType.RGB_101010x,
  ColorType.RGBA_1010102,
];
const FOR_ANY = [
  ColorType.RGBA_8888,
  ColorType.BGRA_8888,
  ColorType.ARGB_4444,
  ColorType.RGBA_F16,
  ColorType.RGBA_F32,
];

function formatOf(start: Uint8Array, fileSize: number): ImageDecoderFormat {
  const name = unlessUnreadable(() => rasterFormatOf(start, fileSize))?.toUpperCase() ?? '';
  return name in Format ? Format[name as keyof typeof Format] : Format.Unknown;
}

/**
 * Old Skia's decoder, which fills a `Bitmap` from a `Stream`. Pictures come out upright and in
 * sRGB. It does not say why a file fails; `Image.decode` does.
 */
export class ImageDecoder extends DecoderSettings {
  /** {@link ImageDecoderFormat} under Skia's name. */
  static readonly Format = ImageDecoderFormat;
  /** {@link ImageDecoderMode} under Skia's name. */
  static readonly Mode = ImageDecoderMode;
  /** {@link ImageDecoderResult} under Skia's name. */
  static readonly Result = ImageDecoderResult;

  #format = Format.Unknown;

  /** A decoder for the stream's format; null if that is unknown. The stream is rewound. */
  static Factory(stream: Stream): ImageDecoder | null {
    const decoder = new ImageDecoder();
    decoder.#format = ImageDecoder.GetStreamFormat(stream);
    return decoder.#format === Format.Unknown ? null : decoder;
  }

  /** The format that the next bytes have. The stream is rewound. */
  static GetStreamFormat(stream: Stream): ImageDecoderFormat {
    const start = readBytes(checkInstance(stream, 'stream', Stream), SNIFF_SIZE);
    const rest =
      stream.hasLength() && stream.hasPosition() ? stream.getLength() - stream.getPosition() : 0;
    stream.rewind();
    return formatOf(start, start.length + rest);
  }

  /** A format's name, for display. */
  static GetFormatName(format: ImageDecoderFormat): string {
    return NAMES[checkEnum(format, 'format', Format, 'ImageDecoder.Format')];
  }

  /** Decodes a file into `bitmap`. True if all or part of the picture was read. */
  static DecodeFile(file: string, ...args: DecodeIntoArgs): boolean {
    const stream = Stream.MakeFromFile(checkString(file, 'file'));
    try {
      return ImageDecoder.DecodeStream(stream ?? new MemoryStream(), ...args);
    } finally {
      stream?.dispose();
    }
  }

  /** As {@link DecodeFile}, from bytes. */
  static DecodeMemory(buffer: BytesLike, ...args: DecodeIntoArgs): boolean;
  /** The same, from the first `size` of them. */
  static DecodeMemory(buffer: BytesLike, size: number, ...args: DecodeIntoArgs): boolean;
  static DecodeMemory(buffer: BytesLike, ...args: unknown[]): boolean {
    const size = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
    const stream = new MemoryStream(firstBytes(buffer, 'buffer', size));
    return ImageDecoder.DecodeStream(stream, ...(args as DecodeIntoArgs));
  }

  /** As {@link DecodeFile}, from the rest of a stream. */
  static DecodeStream(stream: Stream, ...args: DecodeIntoArgs): boolean {
    const [bitmap, pref = ColorType.Unknown, mode = ImageDecoderMode.DecodePixels, out] = args;
    if (out != null) checkObject(out, 'format');
    const decoder = new ImageDecoder();
    const decoded = decoder.decode(stream, bitmap, pref, mode) !== ImageDecoderResult.Failure;
    if (decoded && out) out.format = decoder.getFormat();
    return decoded;
  }

  /** The format of the stream that it was made for or last decoded. */
  getFormat(): ImageDecoderFormat {
    checkLive(this, 'ImageDecoder');
    return this.#format;
  }

  /** The name of {@link getFormat}. */
  getFormatName(): string {
    return ImageDecoder.GetFormatName(this.getFormat());
  }

  /** The rest of a stream; null, without reading it all, if it is no image. */
  #readFile(stream: Stream): Uint8Array | null {
    const start = readBytes(checkInstance(stream, 'stream', Stream), SNIFF_SIZE);
    const size =
      stream.hasLength() && stream.hasPosition()
        ? start.length + stream.getLength() - stream.getPosition()
        : null;
    if (size !== null && formatOf(start, size) === Format.Unknown) return null;
    // A copy, which no callback can change.
    return Buffer.concat([start, readBytes(stream)]);
  }

  /**
   * Decodes the rest of a stream into `bitmap`. The colour type is `pref` if that can hold the
   * picture, and otherwise `ColorType.N32`.
   */
  decode(
    stream: Stream,
    bitmap: Bitmap,
    ...args: [pref: ColorType, mode: ImageDecoderMode] | [mode?: ImageDecoderMode]
  ): ImageDecoderResult {
    const [pref, mode = ImageDecoderMode.DecodePixels] =
      args.length === 2 ? args : [ColorType.Unknown, args[0]];
    checkInstance<Bitmap>(bitmap, 'bitmap', Bitmap);
    checkEnum(pref, 'pref', ColorType, 'ColorType');
    checkEnum(mode, 'mode', ImageDecoderMode, 'ImageDecoder.Mode');
    this.settings.cancelled = false;

    const file = this.#readFile(stream);
    const header = file && unlessUnreadable(() => probe(file));
    if (!header) return ImageDecoderResult.Failure;
    this.#format = formatOf(file, file.length);
    if (!this.#peekAt(file)) return ImageDecoderResult.Failure;

    const { sampleSize, unpremultiplied } = this.settings;
    const reduced = (side: number): number => Math.max(1, Math.floor(side / sampleSize));
    const size = new ISize(reduced(header.width), reduced(header.height));
    if (mode === ImageDecoderMode.DecodeBounds) {
      const described = bitmap.setInfo(this.#describe(file, size, header.hasAlpha, pref));
      return described ? ImageDecoderResult.Success : ImageDecoderResult.Failure;
    }

    const options = {
      allowPartial: true,
      alphaType: unpremultiplied ? AlphaType.Unpremul : AlphaType.Premul,
    };
    const image = unlessUnreadable(() =>
      sampleSize === 1
        ? Image.decode(file, options)
        : toImage(native.decodeReduced(file, size, toleranceOf(options))),
    );
    if (!image) return ImageDecoderResult.Failure;
    const decoded = new Bitmap();
    try {
      decoded.setInfo(this.#describe(file, size, header.hasAlpha || image.partial, pref));
      if (
        !decoded.tryAllocPixels(this.getAllocator()) ||
        this.shouldCancelDecode() ||
        !this.#fill(decoded, image)
      ) {
        return ImageDecoderResult.Failure;
      }
      if (decoded.store && sampleSize === 1 && !image.partial) decoded.store.encoded = file;
      bitmap.set(decoded);
      return image.partial ? ImageDecoderResult.PartialSuccess : ImageDecoderResult.Success;
    } finally {
      image.dispose();
      decoded.dispose();
    }
  }

  /** Shows the peeker its chunks; false if the decode is not to go on. */
  #peekAt(file: Uint8Array): boolean {
    const peeker = this.getPeeker();
    if (peeker && this.#format === Format.PNG) {
      for (const [tag, data] of unknownChunks(file)) {
        const goesOn =
          typeof peeker === 'function'
            ? peeker(tag, data, data.length)
            : peeker.readChunk(tag, data, data.length);
        if (goesOn === false || this.shouldCancelDecode()) return false;
      }
    }
    return !this.shouldCancelDecode();
  }

  #describe(file: Uint8Array, size: ISize, hasAlpha: boolean, pref: ColorType): ImageInfo {
    const { preservesDepth, unpremultiplied } = this.settings;
    const suits =
      FOR_ANY.includes(pref) ||
      (!hasAlpha &&
        (FOR_OPAQUE.includes(pref) || (pref === ColorType.Gray_8 && native.isGray(file))));
    const alphaType = unpremultiplied ? AlphaType.Unpremul : AlphaType.Premul;
    return ImageInfo.Make(
      size.width,
      size.height,
      suits && !preservesDepth ? pref : ColorType.N32,
      hasAlpha ? alphaType : AlphaType.Opaque,
      ColorSpace.MakeSRGB(),
    );
  }

  #fill(bitmap: Bitmap, image: Image): boolean {
    if (this.getDitherImage() && DITHERED.includes(bitmap.colorType())) {
      requireMutable(bitmap);
      if (!native.copyDithered(image, bitmap)) return false;
    } else if (!image.readPixels(bitmap)) {
      return false;
    }
    bitmap.notifyPixelsChanged();
    return true;
  }

  /**
   * Decodes a JPEG's own Y, U and V planes, not turned upright, and puts their sizes in
   * `componentSizes`. Without `planes` or `rowBytes` it gives only the sizes, and leaves a stream
   * that can seek where it was. False for a file that has no such planes.
   */
  decodeYUV8Planes(
    stream: Stream,
    componentSizes: ISize[],
    planes?: readonly BytesLike[] | null,
    rowBytes?: readonly number[] | null,
    colorSpace?: YUVColorSpaceOut | null,
  ): boolean {
    checkObject(componentSizes, 'componentSizes');
    this.settings.cancelled = false;
    const position = checkInstance(stream, 'stream', Stream).getPosition();
    const file = this.#readFile(stream);
    const decodes = planes != null && rowBytes != null;
    if (!decodes && stream.hasPosition()) stream.seek(position);
    const layout = file && !this.shouldCancelDecode() && queryYUV(file);
    if (!layout) return false;
    Object.assign(componentSizes, layout.fSizes);
    if (colorSpace != null) checkObject(colorSpace, 'colorSpace').colorSpace = layout.colorSpace;
    return !decodes || decodeYUVInto(file, layout, planes, rowBytes);
  }

  protected override summary(): object {
    return { format: this.getFormatName(), sampleSize: this.getSampleSize() };
  }
}
