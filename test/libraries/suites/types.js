const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { ROOT } = require('../../support/child');
const { missingNames } = require('../peer-names');
const { inProject, output } = require('../support');

const NODE_CANVAS = inProject('node_modules/node-canvas/index.d.ts');
const NAPI_RS = path.join(ROOT, 'node_modules/@napi-rs/canvas/index.d.ts');
const PROGRAMS = ['node-canvas.cts', 'napi-rs.mts'];

/** Compiles programs to the project's `out`, and returns the errors. */
function compile(files, { lib = [], ...options } = {}) {
  const program = ts.createProgram(
    files.map((file) => inProject(file)),
    {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ['es2023', 'esnext.disposable', ...lib].map((name) => `lib.${name}.d.ts`),
      typeRoots: [path.join(ROOT, 'node_modules/@types')],
      types: ['node'],
      outDir: inProject('out'),
      ...options,
    },
  );
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}

test('the peers accept the programs that are written for them', () => {
  const paths = { canvas: [NODE_CANVAS], '@napi-rs/canvas': [NAPI_RS] };
  expect(compile(PROGRAMS, { paths, noEmit: true })).toEqual([]);
});

test('the alias accept those programs, which then run', () => {
  expect(compile(PROGRAMS)).toEqual([]);
  expect(output('out/node-canvas.cjs')).toBe('true 255,0,0,255\n');
  expect(output('out/napi-rs.mjs')).toBe('true 255,0,0,255\n');
});

test("the alias mix with the DOM's", () => {
  expect(compile(['dom.mts', ...PROGRAMS], { lib: ['dom'], noEmit: true })).toEqual([]);
});

test('the peers have no name that is neither ours nor in the migration table', () => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/canvas-migration.md'), 'utf8');
  const listed = page.match(/`.+?`/g).flatMap((code) => code.match(/\w+/g) ?? []);
  const peers = [NODE_CANVAS, NAPI_RS, NAPI_RS.replace('index.d.ts', 'node-canvas.d.ts')];
  const missing = missingNames(peers, inProject('node_modules/canvas/index.d.ts'));
  expect(missing).toContain('LottieAnimation');
  expect(missing.filter((name) => !listed.includes(name.split('.').at(-1)))).toEqual([]);
});
