const { ImageInfo, Surface } = require('skia-direct');
const { DirectContext } = require('skia-direct/gpu');
const { describeIf } = require('./optional');

function hasDriver() {
  try {
    DirectContext.MakeGL().dispose();
    return true;
  } catch (error) {
    if (error.code === 'ERR_SKIA_GPU') return false;
    throw error;
  }
}

/** `describe` for tests that need EGL. `body` is given a context, which is disposed afterwards. */
const describeGpu = (name, body) =>
  describeIf(hasDriver(), 'An EGL driver', name, () => {
    const context = DirectContext.MakeGL();
    afterAll(() => context.dispose());
    body(context);
  });

/** A transparent GPU surface, after `draw` has had its canvas. */
function drawnIn(context, width, height, draw = () => {}) {
  const surface = Surface.MakeRenderTarget(context, true, ImageInfo.MakeN32Premul(width, height));
  draw(surface.getCanvas());
  return surface;
}

module.exports = { describeGpu, drawnIn };
