/** CanvasKit, which is Skia too, behind a binding that is not ours. */
const loadCanvasKit = () => require('canvaskit-wasm')();

module.exports = { loadCanvasKit };
