export { SkiaError } from '../base/errors';
export { YUVColorSpace } from '../pixels/yuv';
export { PixelFormat } from '../canvas/pixel-format';
export { FontRegistration as FontKey } from '../text/fonts/registration';
export type { StrokeOptions } from '../path/path';
export { PathFillType as FillType } from '../path/path-enums';
export { StrokeCap, StrokeJoin } from '../path/stroke-enums';
export { Canvas, type CanvasType, SvgExportFlag, createCanvas } from './canvas';
export { CanvasRenderingContext2D } from './context/context';
export type { CanvasFillRule } from './context/shapes';
export type {
  CanvasAntialias,
  CanvasFilterQuality,
  CanvasLineCap,
  CanvasLineJoin,
  GlobalCompositeOperation,
  ImageSmoothingQuality,
} from './context/state';
export type { CanvasStyle } from './context/styles';
export type {
  CanvasDirection,
  CanvasFontKerning,
  CanvasFontVariantCaps,
  CanvasTextAlign,
  CanvasTextBaseline,
  CanvasTextRendering,
} from './context/text-style';
export type { CanvasFontStretch } from '../css/font';
export type { ElementEvent, ElementListener } from './dom/element';
export { DOMMatrix } from './dom/matrix';
export type { DOMMatrix2DInit, DOMMatrixInit } from './dom/matrix-init';
export { DOMPoint, type DOMPointInit } from './dom/point';
export { DOMRect, type DOMRectInit } from './dom/rect';
export type { CanvasImageSource } from './drawable';
export {
  type CanvasEncodeOptions,
  ChromaSubsampling,
  type IgnoredEncodeOptions,
  type ImageMimeType,
  PngFilter,
} from './encoding';
export type { FontFaceDescriptors, FontFaceOptions } from './font-descriptors';
export {
  type FontFamilyInfo,
  type FontVariationAxis,
  GlobalFonts,
  deregisterAllFonts,
  registerFont,
} from './fonts';
export {
  type GifConfig,
  GifDisposal,
  GifEncoder,
  type GifEncoderConfig,
  type GifFrameConfig,
} from './gif-encoder';
export { CanvasGradient } from './gradient';
export { Image, type LoadImageOptions, loadImage } from './image';
export {
  ImageBitmap,
  type ImageBitmapOptions,
  type ImageBitmapSource,
  createImageBitmap,
} from './image-bitmap';
export {
  ImageData,
  type ImageDataArray,
  type ImageDataArrayOf,
  type ImageDataPixelFormat,
  type ImageDataSettings,
  createImageData,
} from './image-data';
export {
  type ImageFetcher,
  type ImageLocation,
  type ImageResponse,
  type ImageSizeLimit,
  type ImageStream,
  setImageFetcher,
} from './image-location';
export { OffscreenCanvas } from './offscreen-canvas';
export type { CornerRadii } from './path/arcs';
export { PathOp } from './path/operations';
export { Path2D } from './path/path2d';
export { CanvasPattern } from './pattern';
export { PDFDocument, type Rect } from './pdf/document';
export type { PDFDocumentOptions, PDFOptions, PDFWritable } from '../pdf';
export type {
  CanvasColorType,
  CanvasRenderingContext2DSettings,
  ContextAttributes,
  PredefinedColorSpace,
} from './settings';
export { TextMetrics } from './text-metrics';
export {
  type TextRenderer,
  convertSVGTextToPath,
  getTextRenderer,
  setTextRenderer,
} from './text-output';

// Under the names that other libraries, or an OffscreenCanvas, have for them.
export { Canvas as CanvasElement, Canvas as SVGCanvas, type Canvas as SvgCanvas } from './canvas';
export {
  CanvasRenderingContext2D as Context2d,
  CanvasRenderingContext2D as OffscreenCanvasRenderingContext2D,
  type CanvasRenderingContext2D as SKRSContext2D,
} from './context/context';
export type {
  CanvasEncodeOptions as AvifConfig,
  CanvasEncodeOptions as ImageMetadata,
  CanvasEncodeOptions as JpegConfig,
  CanvasEncodeOptions as JpegEncodeOptions,
  CanvasEncodeOptions as PngConfig,
  CanvasEncodeOptions as PngEncodeOptions,
  ConvertToBlobOptions,
} from './encoding';
export {
  type JPEGStream,
  type PDFStream,
  type PNGStream,
  cairoVersion,
  clearAllCache,
  freetypeVersion,
  gifVersion,
  jpegVersion,
  pangoVersion,
  rsvgVersion,
  version,
} from './peers';
export type { PDFMetadata as PdfConfig, PDFOptions as PDFMetadata } from '../pdf/options';
export type {
  ContextAttributes as NodeCanvasRenderingContext2DSettings,
  PredefinedColorSpace as ColorSpace,
} from './settings';
