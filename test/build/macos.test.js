// The parts of a Mac's build that can be run here. `npm run check:ports` compiles and links it.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { Typeface } = require('../..');
const { builtProgram } = require('../support/build');
const { ROOT, runInChild } = require('../support/child');
const { debianFont } = require('../support/installed-fonts');
const { describeIf } = require('../support/optional');
const { tempDir } = require('../support/temp');

/** Calls a function of scripts/ in a new process. */
function call(file, name, args, env) {
  const body = (file, name, args) => require(`./scripts/${file}`)[name](...args);
  return runInChild(body, { args: [file, name, args], flags: ['--require', 'tsx/cjs'], env });
}

describe("Homebrew's libraries", () => {
  const FILES = [
    'aom/lib/libaom.dylib',
    'brotli/lib/libbrotlicommon.dylib',
    'brotli/lib/libbrotlidec.dylib',
    'giflib/lib/libgif.dylib',
    'jpeg-turbo/lib/libjpeg.dylib',
    'libdeflate/lib/libdeflate.dylib',
    'libtiff/lib/libtiff.a',
    'xz/lib/liblzma.dylib',
    'zstd/lib/libzstd.dylib',
  ];

  function findAmong(files) {
    const HOMEBREW_PREFIX = tempDir();
    const opt = path.join(HOMEBREW_PREFIX, 'opt');
    for (const file of files) {
      fs.mkdirSync(path.dirname(path.join(opt, file)), { recursive: true });
      fs.writeFileSync(path.join(opt, file), '');
    }
    const found = call('setup/apple', 'macLibraries', [], { HOMEBREW_PREFIX, LIBRARY_PREFIX: '' });
    return found.flatMap(({ archives }) => archives.map((file) => path.relative(opt, file)));
  }

  test('are shared ones, but for libtiff', () => {
    expect(findAmong(FILES).sort()).toEqual(FILES);
  });

  test('are named in one command when some are missing', () => {
    const some = FILES.filter((file) => !/brotlidec|lzma/.test(file));
    expect(() => findAmong(some)).toThrow('`brew install brotli xz`');
  });

  test('are all in the command that the manual gives', () => {
    const manual = fs.readFileSync(path.join(ROOT, 'docs/macos-and-windows.md'), 'utf8');
    const formulas = FILES.map((file) => file.split('/')[0]);
    expect(/^brew install (.*)/m.exec(manual)[1].split(' ')).toEqual(
      expect.arrayContaining(formulas),
    );
  });
});

const COLLECTION = debianFont('opentype/noto/NotoSansCJK-Regular.ttc');

describeIf(fs.existsSync(COLLECTION), COLLECTION, 'a face cut from a collection', () => {
  const cut = (input, index) =>
    execFileSync(...builtProgram('collection_face', String(index)), { input, maxBuffer: 1e8 });
  const collection = fs.readFileSync(COLLECTION);

  test.each([1, 4])('has the tables that FreeType finds at index %i', (index) => {
    const file = cut(collection, index);
    const [alone, within] = [Typeface.MakeFromData(file), Typeface.MakeFromData(collection, index)];
    expect(file.toString('latin1', 0, 4)).toBe('OTTO');
    expect(alone.getFamilyName()).toBe(within.getFamilyName());
    expect(alone.getTableTags()).toEqual(within.getTableTags());
    for (const tag of within.getTableTags()) {
      const [ours, theirs] = [alone, within].map((face) => Buffer.from(face.copyTableData(tag)));
      expect(ours.equals(theirs)).toBe(true);
    }
  });

  test('is nothing if the file lacks it, is cut off, or repeats a table', () => {
    const start = collection.readUInt32BE(16);
    const repeating = Buffer.from(collection);
    // The outlines are most of the file. Their record also takes the place of the next.
    const outlines = collection.indexOf('CFF ', start);
    collection.copy(repeating, outlines + 16, outlines, outlines + 16);
    const cases = [
      [collection, collection.readUInt32BE(8)],
      [collection, 0x10001],
      [collection.subarray(0, start + 20), 1],
      [collection.subarray(0, 1 << 20), 1],
      [repeating, 1],
      [cut(collection, 1), 1],
    ];
    expect(cases.map(([file, index]) => cut(file, index).length)).toEqual([0, 0, 0, 0, 0, 0]);
  });
});
