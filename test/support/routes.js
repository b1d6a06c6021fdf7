// Which of our own drawing routes ran. Their pictures are meant to be Skia's, so only a count can tell.

const { native } = require('../../lib/native/generated/raster/routes');

/** How often each route drew during `draw`, leaving out those that did not. */
function routesOf(draw) {
  const before = native.counts();
  draw();
  const taken = Object.entries(native.counts()).map(([name, count]) => [
    name,
    count - before[name],
  ]);
  return Object.fromEntries(taken.filter(([, count]) => count > 0));
}

/** Calls `draw`, which has to take these routes, such as `{ frames: 1 }`, and no others. */
const taking = (routes, draw) => expect(routesOf(draw)).toEqual(routes);

module.exports = { routesOf, taking };
