export { SVG, type SVGImageSize } from './render/svg';
export { SVGCanvas, type SVGCanvasOptions } from './svg-canvas';
