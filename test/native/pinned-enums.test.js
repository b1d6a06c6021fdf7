// binding/skia_private/pinned_enums.cpp holds Skia's enums to the released numbers. This holds the
// TypeScript enums to the same, and checks that none is left out.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/child');
const { namedValues } = require('../support/headers');

const read = (file) => fs.readFileSync(path.join(ROOT, 'binding', file), 'utf8');

/** Enums that only TypeScript reads, so that Skia's numbers do not matter. api/ pins these. */
const NEVER_CROSS = `
  AllocFlags BackendHandleAccess CachingHint ChromaSubsampling EncodedImageFormat FilterQuality
  FlattenableType GifDisposal ImageDecoderFormat ImageDecoderMode ImageDecoderResult
  LegacyBitmapMode PathEffectDashType PngFilter SvgExportFlag TransferFunctionBehavior
`.match(/\w+/g);

/** Members that Skia's enum lacks, or defines by others. */
const EXTRA = {
  PathMeasureMatrixFlags: { GetPosAndTan: 3 },
  PathVerb: { Done: 6 },
  RegionOp: { LastOp: 5 },
  TextHeightBehavior: { DisableAll: 3 },
  YUVColorSpace: { JPEG: 0, Rec601: 1, Rec709: 3, BT2020: 5 },
};

/** Enums of ours that a list of strings in TypeScript is matched with, and that no user sees. */
const INTERNAL = /^(codec|thumbnail)::/;

const pins = new Map(
  [...read('skia_private/pinned_enums.cpp').matchAll(/^PIN\((\w+),\s+([\w:]+),([^;]+);/gm)].map(
    ([, name, type, list]) => {
      let next = 0;
      const values = [...list.matchAll(/\{(\w+),\s+(\d+)\}|\w+/g)].map(([plain, key, number]) => {
        next = Number(number ?? next);
        return [key ?? plain, next++];
      });
      return [name, { type, values }];
    },
  ),
);

/** Names and values. Two entry points may each have an enum of one name. */
const enums = ['skia-direct', 'skia-direct/canvas', 'skia-direct/gpu']
  .flatMap((entry) => Object.entries(require(entry)))
  .filter(([, value]) => typeof value === 'object')
  .filter(([, value]) => Object.entries(value).some(([key, n]) => value[n] === key));

test('every public enum is pinned, or never reaches Skia', () => {
  const unpinned = enums.map(([name]) => name).filter((name) => !pins.has(name));
  expect([...new Set(unpinned)].sort()).toEqual(NEVER_CROSS);
});

test('every enum that the addon takes as an argument is pinned', () => {
  const taken = fs
    .readdirSync(path.join(ROOT, 'binding'), { recursive: true })
    .filter((file) => /\.(cpp|h)$/.test(file))
    .flatMap((file) => [...read(file).matchAll(/EnumRange\s+kEnum<([\w:]+)>\{\s*"([\w.]+)"/g)]);
  expect(taken.length).toBeGreaterThan(40);
  // A file may have its own short name for the type, so the last part of it has to do.
  const lastPart = (type) => type.split('::').at(-1);
  const isPinned = ([, type, name]) =>
    pins.has(name) ||
    [...pins.values()].some((pin) =>
      type.startsWith('Sk') ? pin.type === type : lastPart(pin.type) === lastPart(type),
    );
  const unpinned = taken.filter((match) => !INTERNAL.test(match[1]) && !isPinned(match));
  expect(unpinned.map(([, type]) => type)).toEqual([]);
});

test.each(enums.filter(([name]) => pins.has(name)))('%s has its pins', (name, values) => {
  const ours = namedValues(values);
  delete ours.N32;
  // kRound_Cap is Round, and k100 is V100.
  const spell = (key) => key.replace(/^[kV](?=[A-Z\d])/, '').toLowerCase();
  const nameFor = (pinned) =>
    [spell(pinned), spell(pinned).replace(/_[a-z]+$/, '')]
      .map((spelling) => Object.keys(ours).find((key) => spell(key) === spelling))
      .find(Boolean) ?? pinned;
  const pinned = Object.fromEntries(pins.get(name).values.map(([key, n]) => [nameFor(key), n]));
  expect(ours).toEqual({ ...pinned, ...EXTRA[name] });
});
