export { SkiaError } from '../base/errors';
export { PixelFormat } from '../canvas/pixel-format';
export { Canvas, type CanvasType, SvgExportFlag, createCanvas } from './canvas';
export { CanvasRenderingContext2D, type CanvasRenderingContext2DSettings } from './context/context';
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
export { DOMMatrix } from './dom/matrix';
export type { DOMMatrix2DInit, DOMMatrixInit } from './dom/matrix-init';
export { DOMPoint, type DOMPointInit } from './dom/point';
export type { CanvasImageSource } from './drawable';
export type { CanvasEncodeOptions, ImageMimeType } from './encoding';
export {
  type FontFaceOptions,
  type FontFamilyInfo,
  GlobalFonts,
  deregisterAllFonts,
  registerFont,
} from './fonts';
export { CanvasGradient } from './gradient';
export { Image, type ImageLocation, loadImage } from './image';
export {
  ImageData,
  type ImageDataSettings,
  type PredefinedColorSpace,
  createImageData,
} from './image-data';
export type { CornerRadii } from './path/arcs';
export { Path2D } from './path/path2d';
export { CanvasPattern } from './pattern';
export { TextMetrics } from './text-metrics';
