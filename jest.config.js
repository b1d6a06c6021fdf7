const { SKIA_DIRECT_EMULATOR, SKIA_DIRECT_SANITIZED, SKIA_DIRECT_TARGETS } = process.env;

/** Tests are plain JavaScript and run, untransformed, against the compiled lib/. */
module.exports = {
  roots: [SKIA_DIRECT_TARGETS ? '<rootDir>/test/targets' : '<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  // Only `npm run test:targets` has what these need.
  modulePathIgnorePatterns: SKIA_DIRECT_TARGETS ? [] : ['<rootDir>/test/targets/'],
  // The first two never load the sanitizer build; the last would take minutes to find nothing new.
  testPathIgnorePatterns: SKIA_DIRECT_SANITIZED ? ['/test/(build|bench|libraries)/'] : [],
  transform: {},
  testEnvironment: SKIA_DIRECT_EMULATOR ? '<rootDir>/test/support/emulated-environment.js' : 'node',
  // By default a two-core machine would run every file in one process, one after another.
  maxWorkers: Math.max(2, require('node:os').availableParallelism() - 1),
  // Looking up a global is slow in Jest's sandbox, and loops over pixels do it all the time.
  sandboxInjectedGlobals: ['Math'],
  globalSetup: '<rootDir>/test/support/installed-fonts.js',
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
  testTimeout: SKIA_DIRECT_EMULATOR ? 3_600_000 : SKIA_DIRECT_SANITIZED ? 300_000 : 60_000,
};
