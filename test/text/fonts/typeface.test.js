const fs = require('node:fs');
const { inspect } = require('node:util');
const fc = require('fast-check');
const { Data, Font, FontMgr, FontSlant, FontStyle, Paint, Typeface } = require('skia-direct');
const {
  DEJAVU,
  INTER,
  NOTO_CJK,
  arimo,
  describeWithNoto,
  noto,
  withCode,
} = require('../../support/fonts');
const { drawn, noise, rgba } = require('../../support/pixels');
const { serializedFixture } = require('../../support/serialized');

const tag = (name) => Buffer.from(name).readUInt32BE();
const sample = (typeface) =>
  rgba(
    drawn(120, 30, (canvas) =>
      canvas.drawString('Hamburg', 2, 22, new Font(typeface, 20), new Paint()),
    ),
  );

describe('FontStyle', () => {
  test('holds its parts, within their ranges', () => {
    const style = new FontStyle(5000, -3, FontSlant.Oblique);
    expect([style.weight(), style.width(), style.slant()]).toEqual([1000, 1, 2]);
    expect(FontStyle.BoldItalic().equals({ weight: 700, slant: FontSlant.Italic })).toBe(true);
    expect(FontStyle.Bold().equals(FontStyle.Normal())).toBe(false);
    expect(inspect(FontStyle.Italic())).toBe(
      'FontStyle { weight: 400, width: Normal, slant: Italic }',
    );
    expect(() => new FontStyle(400, 5, 3)).toThrow(RangeError);
    expect(() => new FontStyle('bold')).toThrow(TypeError);
  });
});

describe('making a typeface', () => {
  test('an unknown name, null and no name all give the default face', () => {
    for (const typeface of [
      new Typeface(),
      new Typeface(null),
      Typeface.MakeFromName('No Such'),
      Typeface.MakeDefault(),
    ]) {
      expect(Typeface.Equal(typeface, null)).toBe(true);
      expect(typeface.countGlyphs()).toBeGreaterThan(90);
    }
    expect(new Typeface('Arimo', FontStyle.Bold()).isBold()).toBe(true);
    expect(Typeface.Equal(Typeface.MakeEmpty(), null)).toBe(false);
    expect(Typeface.MakeEmpty().countGlyphs()).toBe(0);
  });

  test('disposing a matched typeface leaves the next match usable', () => {
    const first = Typeface.MakeDefault();
    const id = first.uniqueID();
    first.dispose();
    expect(() => first.uniqueID()).toThrow(withCode('ERR_SKIA_DISPOSED'));
    expect(Typeface.MakeDefault().uniqueID()).toBe(id);
  });

  test('WOFF and WOFF2 files of one font draw alike', () => {
    const bytes = fs.readFileSync(arimo('latin-400-normal.woff2'));
    const fromData = Typeface.MakeFromData(new Data(bytes));
    bytes.fill(0);
    expect(sample(fromData)).toEqual(sample(Typeface.MakeFromFile(arimo())));
    expect(sample(fromData).some(Boolean)).toBe(true);
  });

  test('missing, foreign and cut-off files give null', () => {
    expect(Typeface.MakeFromFile('no-such.ttf')).toBeNull();
    expect(Typeface.MakeFromFile(__filename)).toBeNull();
    expect(Typeface.MakeFromFile(arimo(), 1)).toBeNull();
    expect(Typeface.MakeFromFile(arimo(), -1)).toBeNull();
    for (const bytes of [arimo(), INTER].map((file) => fs.readFileSync(file))) {
      for (let length = 0; length < bytes.length - 4; length += length < 100 ? 1 : 997) {
        expect(Typeface.MakeFromData(bytes.subarray(0, length))).toBeNull();
      }
    }
  });

  test('a file that claims to unpack to a gigabyte is refused', () => {
    const bytes = fs.readFileSync(INTER);
    bytes.writeUInt32BE(2 ** 30, 16);
    expect(() => Typeface.MakeFromData(bytes)).toThrow(withCode('ERR_SKIA_LIMIT'));
  });
});

describe('what a typeface tells', () => {
  const typeface = Typeface.MakeFromFile(arimo('latin-700-italic.woff'));

  test('names and style', () => {
    expect(typeface.getFamilyName()).toBe('Arimo');
    expect(typeface.getFamilyNames()).toContainEqual(['Arimo', 'en-US']);
    expect(typeface.getPostScriptName()).toMatch(/^Arimo.*BoldItalic$/);
    expect(typeface.fontStyle().equals(FontStyle.BoldItalic())).toBe(true);
    expect([typeface.isBold(), typeface.isItalic(), typeface.isFixedPitch()]).toEqual([
      true,
      true,
      false,
    ]);
    expect(inspect(typeface)).toContain("familyName: 'Arimo'");
  });

  test('tables, which agree with the other answers', () => {
    const head = typeface.copyTableData('head');
    expect(typeface.getTableSize(tag('head'))).toBe(54);
    expect(typeface.getTableData(tag('head'), 12, 4).toString('hex')).toBe('5f0f3cf5');
    expect(typeface.getUnitsPerEm()).toBe(head.readUInt16BE(18));
    expect(typeface.getBounds().top).toBeCloseTo(
      -head.readInt16BE(42) / typeface.getUnitsPerEm(),
      3,
    );
    expect(typeface.countGlyphs()).toBe(typeface.getTableData('maxp').readUInt16BE(4));
    expect(typeface.countTables()).toBe(
      fs.readFileSync(arimo('latin-700-italic.woff')).readUInt16BE(12),
    );
    expect(typeface.readTableTags()).toContain(tag('glyf'));
    for (const absent of ['nope', 0, 1]) {
      expect(typeface.getTableSize(absent)).toBe(0);
      expect(typeface.getTableData(absent)).toHaveLength(0);
      expect(typeface.copyTableData(absent)).toBeNull();
    }
  });

  test('glyphs', () => {
    const a = typeface.unicharToGlyph(0x61);
    expect(a).toBeGreaterThan(0);
    expect(typeface.unicharsToGlyphs(Int32Array.of(0x61, 0x4e00, -1))).toEqual([a, 0, 0]);
    expect(typeface.getKerningPairAdjustments([a, a])).toBeNull();
    expect(typeface.getVariationDesignParameters()).toEqual([]);
  });
});

describe('a variable font', () => {
  const inter = Typeface.MakeFromFile(INTER);

  test('is cloned at other coordinates', () => {
    expect(inter.getVariationDesignParameters()).toEqual([
      { tag: tag('wght'), min: 100, def: 400, max: 900, hidden: false },
    ]);
    const heavy = inter.makeClone({ variationDesignPosition: [{ axis: 'wght', value: 2000 }] });
    expect(heavy.getVariationDesignPosition()).toEqual([{ axis: tag('wght'), value: 900 }]);
    expect(heavy.makeClone({}).getVariationDesignPosition()[0].value).toBe(900);
    expect(sample(heavy)).toEqual(
      sample(inter.makeClone({ variationDesignPosition: { wght: 900 } })),
    );
    expect(sample(heavy)).not.toEqual(sample(inter));
  });

  test('keeps its coordinates when serialized', () => {
    const light = inter.makeClone({ variationDesignPosition: { wght: 250 } });
    expect(sample(Typeface.MakeDeserialize(light.serialize()))).toEqual(sample(light));
  });
});

describe('serialization', () => {
  const stored = serializedFixture('typeface.bin');

  test('the stored file opens', () => {
    expect(sample(Typeface.MakeDeserialize(stored))).toEqual(
      sample(Typeface.MakeFromFile(arimo())),
    );
  });

  test('without its data, a face is found by name or not at all', () => {
    const bytes = Typeface.MakeFromFile(INTER).serialize(Typeface.DontIncludeData);
    expect(bytes.length).toBeLessThan(200);
    const fonts = FontMgr.RefDefault();
    if (!fonts.matchFamilyStyle('Inter')) expect(Typeface.MakeDeserialize(bytes)).toBeNull();
    const registration = fonts.register(INTER);
    expect(Typeface.MakeDeserialize(bytes).getFamilyName()).toBe('Inter');
    registration.dispose();
  });

  test('the empty face survives', () => {
    expect(Typeface.MakeDeserialize(Typeface.MakeEmpty().serialize()).countGlyphs()).toBe(0);
  });

  test('cut-off and foreign bytes give null', () => {
    for (let length = 0; length < stored.length; length += length < 200 ? 1 : 101) {
      expect(Typeface.MakeDeserialize(stored.subarray(0, length))).toBeNull();
    }
    expect(Typeface.MakeDeserialize(fs.readFileSync(arimo()))).toBeNull();
    for (let seed = 0; seed < 500; seed++)
      expect(Typeface.MakeDeserialize(noise(64, seed))).toBeNull();
  });

  test('damaged bytes give null or a face that can be drawn with', () => {
    const change = fc.tuple(fc.nat(400), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const damaged = Buffer.from(stored);
      for (const [index, value] of changes) damaged[index] = value;
      const typeface = Typeface.MakeDeserialize(damaged);
      return typeface === null || sample(typeface).length > 0;
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describeWithNoto("with Debian's fonts", () => {
  test('each face of a collection opens', () => {
    const names = [0, 2].map((index) => Typeface.MakeFromFile(NOTO_CJK, index).getFamilyName());
    expect(names).toEqual(['Noto Sans CJK JP', 'Noto Sans CJK SC']);
    expect(Typeface.MakeFromFile(NOTO_CJK, 99)).toBeNull();
  });

  test('a TrueType file that has lost its end gives null', () => {
    const bytes = fs.readFileSync(noto('NotoSans-Regular'));
    expect(Typeface.MakeFromData(bytes)).not.toBeNull();
    expect(Typeface.MakeFromData(bytes.subarray(0, -100))).toBeNull();
  });

  test('kerning pairs and fixed pitch', () => {
    const typeface = Typeface.MakeFromFile(DEJAVU);
    const [av, vv] = typeface.getKerningPairAdjustments(typeface.unicharsToGlyphs([65, 86, 86]));
    expect(av).toBeLessThan(0);
    expect(vv).toBe(0);
    expect(typeface.getKerningPairAdjustments([])).toEqual([]);
    expect(Typeface.MakeFromName('DejaVu Sans Mono').isFixedPitch()).toBe(true);
  });
});
