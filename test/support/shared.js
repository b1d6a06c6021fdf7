// For tests that read the shared folder.

const fs = require('node:fs');
const { describeIf } = require('./optional');
const { sharedPath } = require('./shared-path');

/** The bytes of a file in the shared folder. */
const readShared = (...parts) => fs.readFileSync(sharedPath(...parts));

/** `describe` for tests that read the shared folder. */
const describeShared = (name, body) =>
  describeIf(fs.existsSync(sharedPath()), sharedPath(), name, body);

module.exports = { describeShared, readShared, sharedPath };
