// Real libraries, test runners and bundlers, in a project that has installed our tarballs. The suites
// share that project, and so are one test file.

const fs = require('node:fs');
const { describeIf } = require('../support/optional');
const { FONT } = require('./inputs');
const { installProject } = require('./install');
const { fillProject } = require('./support');

/** Installs the project; false if npm cannot reach the registry. */
function install() {
  try {
    installProject();
  } catch (error) {
    if (/^(ENOT(FOUND|CACHED)|EAI_AGAIN|ECONN|ETIMEDOUT|E\w+UNREACH)/.test(error.code))
      return false;
    throw error;
  }
  return true;
}

describeIf(fs.existsSync(FONT) && install(), 'The npm registry or DejaVu', 'installed', () => {
  beforeAll(fillProject);
  describe('the alias', () => void require('./suites/alias'));
  describe('the recipe for', () => void require('./suites/recipes'));
  describe('a scene of', () => void require('./suites/scenes'));
  describe('under', () => void require('./suites/tools'));
  describe('the types of', () => void require('./suites/types'));
});
