/** Tests are plain JavaScript and run, untransformed, against the compiled lib/. */
module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  transform: {},
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
  testTimeout: 60_000,
};
