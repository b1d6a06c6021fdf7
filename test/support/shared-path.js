// Where the test images and the API reference are, for tests, benchmarks and scripts alike.

const path = require('node:path');

const SHARED = path.resolve(__dirname, '../..', process.env.SKIA_DIRECT_SHARED || '../shared');

/** The path of a file in the shared folder, such as `sharedPath('images/expected.json')`. */
const sharedPath = (...parts) => path.join(SHARED, ...parts);

module.exports = { sharedPath };
