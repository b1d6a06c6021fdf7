// node programs.js <plan.json> <progress file> <first seed> <end seed>
// Runs a random program for each seed. Where child.js spoils one argument of one call on fresh
// objects, a program keeps what it makes and passes it on, so that careless values pile up and meet.
// It reports as child.js does; with PROGRAM_TRACE set it also prints each call.

const fs = require('node:fs');
const { Stream } = require('node:stream');
const { inspect } = require('node:util');
const skia = require('skia-direct');
const { noise } = require('../../support/pixels');
const { isClearError, learnSpecimens, specimen, workingForm } = require('./calls');
const { exercise } = require('./specimens');

const [planFile, progressFile, first, end] = process.argv.slice(2);
const progress = fs.openSync(progressFile, 'w');
const report = (finding) => fs.writeSync(1, `${JSON.stringify(finding)}\n`);

const STEPS = 150;
const CARELESS = [
  0,
  -1,
  0.5,
  1e-3,
  1e-7,
  1e-30,
  255,
  1e3,
  -1e3,
  7e4,
  1e7,
  -1e7,
  2 ** 31,
  1e20,
  3e38,
];
const TEXTS = [
  ...['', 'red', '#0008', 'fi \u0645\u0631\u062d\u0628\u0627\n\u{1f600}\ud800\0', 'w'.repeat(3000)],
  ...['9px serif', 'bold 1e4px serif', '1e-9px serif', '1e9px', '-3px', 'M0 0A9 1 5 1 1 1e9 9z'],
  ...['blur(2px)', 'blur(1e9px) invert(1)', 'drop-shadow(1e6px -1e6px 9px)'],
];
// A program keeps to one theme, so that its calls have to do with each other.
const THEMES = [
  /^skia-direct (Canvas|Paint|Shader|\w+Filter|Blender|Matrix|Picture\w*)$/,
  /^skia-direct (Canvas|Paint|Path\w*|\w+PathEffect|StrokeRec|Region\w*|RRect|Matrix)$/,
  /^skia-direct (Canvas|Paint|Font\w*|TextBlob\w*|Paragraph\w*|Typeface|MaskFilter|PathEffect)$/,
  /^skia-direct (Canvas|Surface|Image\w*|Bitmap|Pixmap|PixelRef|ColorSpace|Data|\w*Stream)$/,
  /^skia-direct (SVGCanvas|Paint|Path|Shader|\w+Filter|PathEffect|Font|Picture\w*)$/,
  /^skia-direct\/canvas /,
  /^skia-direct\/canvas (CanvasRenderingContext2D|CanvasGradient|CanvasPattern|Path2D)$/,
  /^skia-direct(\/gpu \w+| Canvas| Surface| Image| Paint)$/,
  /^(?!skia-direct Graphics)/,
];

// Within their limits these can make an outline that takes minutes to fill.
const SLOW = /^Make(Line2D|Path2D|Path1D|Discrete)$/;

class Program {
  #objects = [];
  #next = 0;

  constructor(seed) {
    this.random = new Uint16Array(noise(1 << 15, seed + 1).buffer);
    this.carelessness = this.pick([3, 8, 25]);
  }

  below = (count) => this.random[this.#next++ % this.random.length] % count;
  pick = (list) => list[this.below(list.length)];

  keep(value) {
    if (typeof value === 'object' && value !== null) this.#objects.push(value);
    return value;
  }

  /** Mostly one of the last few objects of a class. */
  object(entry, name) {
    const type = require(entry)[name] ?? skia[name];
    const kept = this.#objects.filter((each) => typeof type === 'function' && each instanceof type);
    const usable = kept.filter((each) => !each.isDisposed?.() || !this.below(8)).slice(-2);
    return usable.length && this.below(20) ? this.pick(usable) : this.keep(specimen(entry, name));
  }

  scalar(value) {
    if (typeof value === 'boolean') return this.below(2) === 0;
    if (typeof value === 'string') return value === 'a' ? this.pick(TEXTS) : value;
    if (typeof value !== 'number') return value;
    if (!this.below(this.carelessness)) return this.pick(CARELESS);
    return this.below(3) ? value : this.below(this.pick([3, 12]));
  }

  argument(entry, node) {
    if (node.optional && this.below(2)) return undefined;
    const inner = (child) => this.argument(entry, child);
    if (node.specimen) return this.object(entry, node.specimen);
    if (node.bytes)
      return node.bytes === true ? noise(256, this.below(9)) : Buffer.from(node.bytes);
    if (node.callback) return () => void (this.below(3) || this.pick(this.#objects)?.dispose?.());
    if (node.items) return node.items.map(inner);
    if (node.choices) return this.pick(node.choices);
    if (!node.fields) return this.scalar(node.value);
    return Object.fromEntries(Object.entries(node.fields).map(([key, each]) => [key, inner(each)]));
  }

  async step({ entry, owner, kind, member, args: nodes }) {
    const exported = require(entry)[owner];
    const self = /method|set/.test(kind) ? this.object(entry, exported.name) : exported;
    const args = nodes.map((node) => this.argument(entry, node));
    while (args.length && args.at(-1) === undefined) args.pop();
    if (process.env.PROGRAM_TRACE) {
      const text = inspect(args, { breakLength: Infinity, depth: 3, maxStringLength: 40 });
      fs.writeSync(2, `${owner}(${this.#objects.indexOf(self)}).${member ?? kind} ${text}\n`);
    }
    let result;
    if (kind === 'new') result = new exported(...args);
    else if (kind === 'function') result = exported(...args);
    else if (kind === 'set') self[member] = args[0];
    else result = self[member](...args);
    if (result instanceof Stream) result.on('error', () => {});
    this.keep(await result);
    if (!this.below(4)) exercise(self);
    if (result !== self) exercise(await result);
  }

  end() {
    for (const object of this.#objects) {
      try {
        object.dispose?.();
      } catch (error) {
        if (!isClearError(error)) throw error;
      }
    }
  }
}

async function main() {
  const calls = JSON.parse(fs.readFileSync(planFile, 'utf8'));
  learnSpecimens(calls);
  const working = new Map();
  const total = { steps: 0, worked: 0 };
  for (let seed = Number(first); seed < Number(end); seed++) {
    const program = new Program(seed);
    const theme = THEMES[seed % THEMES.length];
    const choices = calls.filter(
      ({ entry, owner, member }) => theme.test(`${entry} ${owner}`) && !SLOW.test(member),
    );
    for (let step = 0; step < STEPS; step++, total.steps++) {
      const call = program.pick(choices);
      if (!working.has(call)) working.set(call, await workingForm(call));
      const name = `seed ${seed}, step ${step}: ${call.owner}.${call.member ?? call.kind}`;
      fs.writeSync(progress, JSON.stringify({ index: seed, name }).padEnd(200), 0);
      const start = process.cpuUsage();
      try {
        await program.step(working.get(call));
        total.worked++;
      } catch (error) {
        if (!isClearError(error)) report({ fault: `${name}: ${error}` });
      }
      const { user, system } = process.cpuUsage(start);
      if (user + system > 1e6) report({ slow: name, seconds: (user + system) / 1e6 });
    }
    program.end();
  }
  report(total);
}

main();
