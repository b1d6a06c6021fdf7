// node child.js <plan.json> <progress file> <first call>
// Makes each planned call in every wrong way. The progress file names the attempt under way, so
// that the parent can tell which one crashed or hung. Findings are JSON lines on standard output.

const fs = require('node:fs');
const { Stream } = require('node:stream');
const { invoke, isClearError, learnSpecimens, specimen, workingForm } = require('./calls');
const { exercise } = require('./specimens');

const [planFile, progressFile, first] = process.argv.slice(2);
const calls = JSON.parse(fs.readFileSync(planFile, 'utf8'));
const progress = fs.openSync(progressFile, 'w');
const report = (finding) => fs.writeSync(1, `${JSON.stringify(finding)}\n`);

const BAD_NUMBERS = [NaN, Infinity, -1, 0, 1e-30, 2 ** 31 - 1, -(2 ** 31), 1e30, -3e38];
const WRONG_TYPES = {
  undefined,
  null: null,
  string: 'x',
  object: {},
  array: [],
  symbol: Symbol('x'),
};

function disposed(object) {
  object?.dispose?.();
  return object;
}

function detached(bytes) {
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return bytes;
}

function* changesOf(node, path) {
  const change = (label, make) => ({ path, label: `argument ${path} ${label}`, make });
  if (node.optional) yield change('given', (good) => good());
  if (typeof node.value === 'number') {
    for (const number of BAD_NUMBERS) yield change(number, () => number);
  }
  if (path.split('.').length <= 3 && !/^\d+\.[1-9]/.test(path)) {
    for (const [label, value] of Object.entries(WRONG_TYPES)) yield change(label, () => value);
  }
  if (node.specimen) {
    yield change('disposed', (good) => disposed(good()));
    yield change('of another class', () =>
      specimen('skia-direct', node.specimen === 'Paint' ? 'Path' : 'Paint'),
    );
    yield change('forged', (good) => Object.create(Object.getPrototypeOf(good())));
  }
  if (node.bytes) {
    yield change('detached', (good) => detached(good()));
    yield change('short', () => new Uint8Array(4).subarray(1));
  }
  if (node.callback)
    yield change('throwing', () => () => {
      throw new RangeError('From the callback');
    });
  for (const [key, child] of Object.entries(node.items ?? node.fields ?? {})) {
    if (!(key >= 12)) yield* changesOf(child, `${path}${key}.`);
  }
}

function* attemptsOf(call) {
  yield { label: 'plausible' };
  yield { label: 'no arguments', count: 0 };
  if (call.kind === 'method' || call.kind === 'set') {
    yield { label: 'disposed receiver', receiver: disposed };
    yield { label: 'plain receiver', receiver: () => ({}) };
    yield {
      label: 'forged receiver',
      receiver: (good) => Object.create(Object.getPrototypeOf(good)),
    };
    yield {
      label: 'receiver of another class',
      receiver: () => specimen('skia-direct', call.owner === 'Paint' ? 'Path' : 'Paint'),
    };
  }
  for (const [i, node] of call.args.entries()) {
    for (const change of changesOf(node, `${i}.`)) yield { label: change.label, change };
  }
}

/** The two faults that any class of JavaScript or of the web leaves the engine to report. */
function isLeftToEngine({ entry, owner }, { label }, error) {
  if (!(error instanceof TypeError)) return false;
  if (/forged|plain receiver|receiver of another class/.test(label)) return true;
  const coerces = entry === 'skia-direct/canvas' || owner === 'SkiaError';
  return coerces && error.message.startsWith('Cannot convert a Symbol value');
}

async function main() {
  learnSpecimens(calls);
  let attempts = 0;
  for (let index = Number(first); index < calls.length; index++) {
    const call = await workingForm(calls[index]);
    const name = `${call.entry} ${call.owner}.${call.member ?? call.kind}`;
    for (const attempt of attemptsOf(call)) {
      attempts++;
      fs.writeSync(
        progress,
        JSON.stringify({ index, name: `${name}: ${attempt.label}` }).padEnd(200),
        0,
      );
      try {
        const [result, self] = invoke(call, attempt);
        if (result instanceof Stream) result.on('error', () => {});
        exercise(result instanceof Promise ? await result : result);
        if (self !== result) exercise(self);
        if (attempt.label === 'plausible') report({ worked: name });
      } catch (error) {
        if (isClearError(error) || isLeftToEngine(call, attempt, error)) continue;
        report({ fault: `${name}: ${attempt.label}: ${error}` });
      }
    }
  }
  report({ attempts });
}

// A release callback that throws does so from the collector, with no caller to catch it.
process.on('uncaughtException', (error) => {
  if (error.message !== 'From the callback') throw error;
});

main();
