// The test images and the API reference, which live in ../shared beside the checkout.

const fs = require('node:fs');
const path = require('node:path');
const { describeIf } = require('./optional');

const SHARED = path.resolve(__dirname, '../../../shared');

/** The path of a file in the shared folder, such as `sharedPath('images/expected.json')`. */
const sharedPath = (...parts) => path.join(SHARED, ...parts);

/** The bytes of a file in the shared folder. */
const readShared = (...parts) => fs.readFileSync(sharedPath(...parts));

/** `describe` for tests that read the shared folder. */
const describeShared = (name, body) => describeIf(fs.existsSync(SHARED), '../shared', name, body);

module.exports = { describeShared, readShared, sharedPath };
