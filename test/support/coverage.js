const { drawn, rgba } = require('./pixels');

/** The alpha of each pixel of a new square surface after `draw(canvas)`. */
const coverageOf = (side, draw) => rgba(drawn(side, side, draw)).filter((_, i) => i % 4 === 3);

module.exports = { coverageOf };
