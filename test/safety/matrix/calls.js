// Makes the calls that plan.js lists.

const { SkiaError } = require('skia-direct');
const { CONTENTS, SPECIMENS } = require('./specimens');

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
function learnSpecimens(calls) {
  for (const call of [...calls, ...calls]) {
    try {
      const [result] = invoke(call);
      result?.catch?.(() => {});
      for (let type = result?.constructor; type?.name; type = Object.getPrototypeOf(type)) {
        // The GPU's classes are the main entry point's too. Learnt for each, one could come from a
        // call that needs itself.
        const home = call.entry === 'skia-direct/gpu' ? 'skia-direct' : call.entry;
        learnt[`${home} ${type.name}`] ??= () => invoke(call)[0];
      }
    } catch {
      // The main pass reports it.
    }
  }
}

// The engine and Node make their errors without the global constructors, so these see only ours.
const deliberate = new WeakSet();
for (const name of ['TypeError', 'RangeError', 'SyntaxError']) {
  globalThis[name] = new Proxy(globalThis[name], {
    construct(...args) {
      const error = Reflect.construct(...args);
      deliberate.add(error);
      return error;
    },
  });
}

/** Whether the package meant to throw this, unlike the engine's "x.map is not a function". */
function isClearError(error) {
  if (error instanceof SkiaError) return error.code !== 'ERR_SKIA_INTERNAL';
  return deliberate.has(error) || error instanceof DOMException;
}

module.exports = { invoke, isClearError, learnSpecimens, specimen, workingForm };
