// Every class and member of Skia's reference that JavaScript can have is here, under its name.

const skia = require('skia-direct');
const { describeShared, readShared } = require('./support/shared');

const TIERS = ['cpu', 'gpu'];
const isMirrored = ({ tier }) => TIERS.includes(tier);

/** Fields belong to instances. These are the arguments that make one, where any are needed. */
const ARGUMENTS = {
  Point: [0, 0],
  ImageDeferredTextureImageUsageParams: [new skia.Matrix(), 0, 0],
};

/** Where the reference leaves the numbers out and Skia has since changed them. */
const RENUMBERED = { 'Path.Verb': { Cubic: 4, Close: 5, Done: 6 } };

/** `kRetain_ContentChangeMode = 1` as `['Retain', 1]`. */
function enumValues(name, list) {
  const suffix = new RegExp(`_(${name}|${name.replace(/s$/, '')})(\\d*)$`);
  return list.split(',').map((entry, index) => {
    const [key, value = index] = entry.split('=').map((part) => part.trim());
    return [key.replace(/^k/, '').replace(suffix, '$2'), Number(value)];
  });
}

/** The names, within a class, that a member needs and does not have. */
function missingParts(className, type, { name, kind, params }) {
  const unless = (present) => (present ? [] : [name]);
  switch (kind) {
    case 'constructor':
      return unless(typeof type === 'function');
    case 'static':
      return unless(typeof type[name] === 'function');
    case 'method':
      if (name === '[Symbol.iterator]') return unless(Symbol.iterator in type.prototype);
      return unless(
        typeof type.prototype[name] === 'function' &&
          type.prototype[name] !== Object.prototype[name],
      );
    case 'field': {
      const constant = /^static int = (\d+)/.exec(params);
      if (constant) return unless(type[name] === Number(constant[1]));
      return unless(name in new type(...(ARGUMENTS[className] ?? [])));
    }
    case 'enum': {
      const ours = className === 'Canvas' ? skia[name] : type[name];
      const renumbered = RENUMBERED[`${className}.${name}`];
      return enumValues(name, params)
        .filter(([key, value]) => ours?.[key] !== (renumbered?.[key] ?? value))
        .map(([key]) => `${name}.${key}`);
    }
    default:
      throw new Error(`Unknown kind of member: ${kind}`);
  }
}

describeShared('the reference', () => {
  const { classes } = JSON.parse(readShared('api/reference.json'));
  const mirrored = Object.entries(classes)
    .map(([name, { members }]) => [name, members.filter(isMirrored)])
    .filter(([, members]) => members.length > 0);

  test.each(mirrored)('%s has all of its members', (className, members) => {
    const type = skia[className];
    expect(type).toBeInstanceOf(Function);
    expect(members.flatMap((member) => missingParts(className, type, member))).toEqual([]);
  });
});
