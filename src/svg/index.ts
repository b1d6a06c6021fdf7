export { SVG, type SVGImageSize } from './svg';
export { SVGCanvas, type SVGCanvasOptions } from './svg-canvas';
