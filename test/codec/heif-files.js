const { findTool } = require('../support/optional');

/** The library comes with its programs. CI has to have it. */
const HAS_LIBHEIF = findTool('heif-enc') !== undefined || process.env.CI === 'true';

module.exports = { HAS_LIBHEIF };
