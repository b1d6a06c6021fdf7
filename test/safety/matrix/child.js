// node child.js <plan.json> <progress file> <first call>
// Makes each planned call in every wrong way. The progress file names the attempt under way, so
// that the parent can tell which one crashed or hung. Findings are JSON lines on standard output.

const fs = require('node:fs');
const { Stream } = require('node:stream');
const { SkiaError } = require('skia-direct');
const { CONTENTS, SPECIMENS, exercise } = require('./specimens');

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

const learnt = {};
function specimen(entry, name) {
  const find = (from) => SPECIMENS[from][name] ?? learnt[`${from} ${name}`];
  const make = find(entry) ?? find('skia-direct');
  if (!make) throw new ReferenceError(`No specimen of ${name}`);
  return make();
}

/** Builds an argument. `change` swaps one node; optional parts are left out unless they hold it. */
function build(entry, node, change, path) {
  if (change?.path === path) return change.make(() => build(entry, node, null, path));
  if (node.optional && change !== null && !change?.path.startsWith(path)) return undefined;
  const inner = (child, key) => build(entry, child, change ?? undefined, `${path}${key}.`);
  if (node.specimen) return specimen(entry, node.specimen);
  if (node.bytes) return new Uint8Array(node.bytes === true ? 256 : node.bytes);
  if (node.callback) return () => undefined;
  if (node.items) return node.items.map(inner);
  if (!node.fields) return node.value;
  return Object.fromEntries(
    Object.entries(node.fields).map(([key, child]) => [key, inner(child, key)]),
  );
}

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

/** Returns the result and the receiver. */
function invoke({ entry, owner, kind, member, args: nodes }, { change, count, receiver } = {}) {
  const exported = require(entry)[owner];
  const args = nodes.slice(0, count).map((node, i) => build(entry, node, change, `${i}.`));
  while (args.length && args.at(-1) === undefined) args.pop();
  if (kind === 'new') return [new exported(...args)];
  if (kind === 'function') return [exported(...args)];
  if (kind === 'static') return [exported[member](...args)];
  const good = specimen(entry, exported.name);
  const self = receiver ? receiver(good) : good;
  return [
    kind === 'set' ? Reflect.set(good, member, args[0], self) : good[member].apply(self, args),
    self,
  ];
}

/** The same arguments with lists of other lengths, or with other bytes or text. */
function* variantsOf(args) {
  const each = (change) =>
    JSON.parse(JSON.stringify(args), (_, node) => change(node ?? {}) ?? node);
  for (const length of [1, 2, 3, 4, 6, 7, 8, 9, 12, 16, 20, 256]) {
    const resized = ({ items }) => Array.from({ length }, (_, i) => items[i % items.length]);
    yield each((node) => (node.list ? { ...node, items: resized(node) } : undefined));
  }
  for (const content of CONTENTS) {
    const swapped = typeof content === 'string' ? { value: content } : { bytes: content };
    yield each((node) => (node.bytes === true || node.value === 'a' ? swapped : undefined));
  }
}

/** The first variant of a call that succeeds, if any does. */
async function workingForm(call) {
  for (const args of [call.args, ...variantsOf(call.args)]) {
    try {
      await invoke({ ...call, args })[0];
      return { ...call, args };
    } catch {
      // Try the next one.
    }
  }
  return call;
}

/** Finds, for each class with no specimen, a plausible call that gives one. */
function learnSpecimens() {
  for (const call of [...calls, ...calls]) {
    try {
      const [result] = invoke(call);
      result?.catch?.(() => {});
      for (let type = result?.constructor; type?.name; type = Object.getPrototypeOf(type)) {
        learnt[`${call.entry} ${type.name}`] ??= () => invoke(call)[0];
      }
    } catch {
      // The main pass reports it.
    }
  }
}

function isClearError(error) {
  if (error instanceof SkiaError) return error.code !== 'ERR_SKIA_INTERNAL';
  return [TypeError, RangeError, SyntaxError, DOMException].some((type) => error instanceof type);
}

async function main() {
  learnSpecimens();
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
        if (isClearError(error)) continue;
        report({ fault: `${name}: ${attempt.label}: ${error}` });
        break;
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
