// Jest loads jsdom, and through it this package, outside a test's sandbox, and would evaluate a second
// copy inside. A test gets the first one, so that its images and fonts work on the document's canvases.
const FIRST_COPY = Symbol.for('skia-direct-canvas');
const isInJestDom = process.env.JEST_WORKER_ID !== undefined && 'document' in globalThis;

if (isInJestDom && process[FIRST_COPY]) {
  module.exports = { ...process[FIRST_COPY]() };
} else {
  // A copy has no `__esModule`, so a default import that was compiled to CommonJS gives it too. Node
  // finds the named exports by recognising this very form.
  module.exports = { ...require('skia-direct/canvas') };
  if (!process[FIRST_COPY])
    Object.defineProperty(process, FIRST_COPY, { value: () => module.exports });
}
