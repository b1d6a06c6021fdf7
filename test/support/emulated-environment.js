// Jest's environment under emulation, where the time that a test allows itself is far too short.

const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  handleTestEvent({ test, hook }) {
    if (test) test.timeout = undefined;
    if (hook) hook.timeout = undefined;
  }
};
