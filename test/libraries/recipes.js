// The code blocks of the docs that a comment hands over to these tests.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/child');

const RECIPE =
  /<!-- sample not run: test\/libraries runs it as (\S+) -->\s*^```\w+\n([^]*?)^```$/gm;

/** The text of each, by its file name. */
const RECIPES = Object.fromEntries(
  ['docs/libraries.md', 'docs/deployment.md'].flatMap((page) =>
    [...fs.readFileSync(path.join(ROOT, page), 'utf8').matchAll(RECIPE)].map((m) => m.slice(1)),
  ),
);

module.exports = { RECIPES };
