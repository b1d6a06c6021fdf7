const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const {
  FontMgr,
  FontSlant,
  FontStyle,
  FontStyleSet,
  MemoryStream,
  Typeface,
} = require('skia-direct');
const { runInChild } = require('../../support/child');
const { INTER, NOTO_CJK, arimo, describeWithNoto, noto, withCode } = require('../../support/fonts');
const { tempDir } = require('../../support/temp');

describe('registration', () => {
  test.each(
    Object.entries({
      path: () => INTER,
      URL: () => pathToFileURL(INTER),
      bytes: () => fs.readFileSync(INTER),
      typeface: () => Typeface.MakeFromFile(INTER),
    }),
  )('from a %s', (_, source) => {
    const fonts = FontMgr.RefEmpty();
    expect(fonts.register(source()).families).toEqual(['Inter']);
    expect([fonts.countFamilies(), fonts.getFamilyName(0)]).toEqual([1, 'Inter']);
    expect(fonts.matchFamilyStyle('INTER').getFamilyName()).toBe('Inter');
    expect(fonts.legacyMakeTypeface('other').getFamilyName()).toBe('Inter');
    expect(fonts.matchFamilyStyle('sans-serif')).toBeNull();
  });

  test('takes effect at once, in every set that inherits, until it is disposed', () => {
    const set = new FontMgr();
    expect(set.matchFamilyStyle('Brand')).toBeNull();
    const registration = FontMgr.RefDefault().register(INTER, { family: 'Brand' });
    const typeface = Typeface.MakeFromName('Brand');
    expect(Typeface.Equal(set.matchFamilyStyle('Brand'), typeface)).toBe(true);
    registration.dispose();
    registration.dispose();
    expect(set.matchFamilyStyle('Brand')).toBeNull();
    expect(typeface.getFamilyName()).toBe('Inter');
  });

  test('in a set is seen by that set alone', () => {
    const set = new FontMgr();
    const registration = set.register(INTER, { family: 'sans-serif' });
    expect(set.legacyMakeTypeface(null).getFamilyName()).toBe('Inter');
    expect(Typeface.MakeDefault().getFamilyName()).not.toBe('Inter');
    set.dispose();
    expect(registration.isDisposed()).toBe(true);
    expect(() => set.countFamilies()).toThrow(withCode('ERR_SKIA_DISPOSED'));
  });

  test('a later font replaces one of the same style, which still supplies what it lacks', () => {
    const fonts = FontMgr.RefEmpty();
    fonts.register(arimo('cyrillic-400-normal.woff2'), { family: 'A' });
    fonts.register(INTER, { family: 'A' });
    expect(fonts.matchFamilyStyle('A').getFamilyName()).toBe('Inter');
    expect(fonts.matchFamilyStyleCharacter('A', null, [], 0x416).getFamilyName()).toBe('Arimo');
    expect(fonts.matchFamilyStyleCharacter('A', null, [], 0x4e00)).toBeNull();
  });

  test('says what is wrong, and adds nothing', () => {
    const fonts = FontMgr.RefEmpty();
    expect(() => fonts.register('no-such.ttf')).toThrow(withCode('ERR_SKIA_FILE'));
    expect(() => fonts.register(__filename)).toThrow(withCode('ERR_SKIA_FONT'));
    expect(() => fonts.register(INTER, { index: 3 })).toThrow(/index 3/);
    expect(() => fonts.register(7)).toThrow(TypeError);
    expect(() => fonts.registerDirectory('no-such')).toThrow(withCode('ERR_SKIA_FILE'));
    const folder = tempDir();
    fs.copyFileSync(INTER, path.join(folder, 'a.woff2'));
    fs.writeFileSync(path.join(folder, 'b.ttf'), 'text');
    expect(() => fonts.registerDirectory(folder)).toThrow(/b\.ttf/);
    expect(fonts.countFamilies()).toBe(0);
    fs.rmSync(path.join(folder, 'b.ttf'));
    expect(fonts.registerDirectory(folder).families).toEqual(['Inter']);
  });

  test('a manager also opens fonts without registering them', () => {
    const fonts = FontMgr.RefEmpty();
    expect(fonts.makeFromFile(INTER).getFamilyName()).toBe('Inter');
    expect(fonts.makeFromData(fs.readFileSync(INTER)).getFamilyName()).toBe('Inter');
    const stream = new MemoryStream(fs.readFileSync(INTER));
    const light = fonts.makeFromStream(stream, { variationDesignPosition: { wght: 200 } });
    expect(light.getVariationDesignPosition()[0].value).toBe(200);
    expect(fonts.countFamilies()).toBe(0);
  });
});

describe('matching', () => {
  /** The index of the style that is chosen among these. */
  function choose(styles, wanted) {
    const fonts = FontMgr.RefEmpty();
    const typefaces = styles.map(() => Typeface.MakeFromFile(arimo()));
    styles.forEach((style, i) => fonts.register(typefaces[i], style));
    const chosen = fonts.matchFamilyStyle('Arimo', wanted);
    return typefaces.findIndex((typeface) => Typeface.Equal(typeface, chosen));
  }

  test.each([
    [400, [300, 500, 600], 500],
    [400, [100, 600], 100],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [600, [500, 900], 900],
    [900, [100, 500], 500],
  ])('weight %i among %j is %i, as in CSS', (weight, weights, best) => {
    expect(
      weights[
        choose(
          weights.map((each) => ({ weight: each })),
          { weight },
        )
      ],
    ).toBe(best);
  });

  test('width counts before slant, and slant before weight', () => {
    expect(choose([{ width: 3, slant: 1 }, { width: 5 }], FontStyle.Italic())).toBe(1);
    expect(choose([{ weight: 900, slant: FontSlant.Oblique }, {}], FontStyle.Italic())).toBe(0);
  });

  test('a variable font is set to the weight', () => {
    const fonts = FontMgr.RefEmpty();
    fonts.register(INTER);
    fonts.register(INTER, { family: 'Fixed', weight: 200 });
    const weightOf = (family) =>
      fonts.matchFamilyStyle(family, { weight: 650 }).getVariationDesignPosition()[0].value;
    expect([weightOf('Inter'), weightOf('Fixed')]).toEqual([650, 200]);
  });

  test('a range of weights bounds a variable font, and lets a static one serve them all', () => {
    const fonts = FontMgr.RefEmpty();
    fonts.register(INTER, { weightRange: [300, 600] });
    const weightOf = (weight) =>
      fonts.matchFamilyStyle('Inter', { weight }).getVariationDesignPosition()[0].value;
    expect([100, 450, 900].map(weightOf)).toEqual([300, 450, 600]);
    fonts.register(arimo(), { family: 'Inter', weightRange: [700, 900] });
    expect(fonts.matchFamilyStyle('Inter', { weight: 800 }).getFamilyName()).toBe('Arimo');
    expect(() => fonts.register(INTER, { weightRange: [600, 300] })).toThrow(/weightRange\[1\]/);
  });

  test('a request names characters and axis values', () => {
    const fonts = FontMgr.RefEmpty();
    fonts.register(INTER);
    fonts.register(arimo('cyrillic-400-normal.woff2'));
    const request = { familyName: 'Inter', model: { wght: 333.5 } };
    expect(fonts.match(request).getVariationDesignPosition()[0].value).toBe(333.5);
    const cmapEntries = [{ character: 0x416 }];
    expect(fonts.match({ ...request, cmapEntries })).toBeNull();
    expect(fonts.fallback({ ...request, cmapEntries }).getFamilyName()).toBe('Arimo');
    expect(fonts.fallback({ cmapEntries: [{ character: 0x4e00 }] })).toBeNull();
  });

  test('a style set lists its faces', () => {
    const fonts = FontMgr.RefEmpty();
    fonts.register(arimo());
    fonts.register(arimo('latin-700-italic.woff'));
    const set = fonts.createStyleSet(0);
    expect([...set].map(({ name }) => name)).toEqual(['Bold Italic', 'Regular']);
    expect(set.createTypeface(0).fontStyle().equals(set.getStyle(0).style)).toBe(true);
    expect(() => set.getStyle(2)).toThrow(RangeError);
    fonts.dispose();
    expect([set.createTypeface(0), set.matchStyle()]).toEqual([null, null]);
    expect(FontStyleSet.CreateEmpty().count()).toBe(0);
  });
});

test('with no fonts installed, every generic family draws from the built-in one', () => {
  const result = runInChild(
    () => {
      const { Font, FontMgr, Paint, Surface } = require('skia-direct');
      const surface = Surface.MakeRasterN32Premul(20, 20);
      const blank = surface.encode({ format: 'png' });
      surface.getCanvas().drawString('Ж', 2, 15, new Font(), new Paint());
      const fonts = FontMgr.RefDefault();
      const generic = ['serif', 'monospace', 'system-ui', 'Helvetica'];
      return [
        fonts.getFamilyNames(),
        generic.map((name) => fonts.matchFamilyStyle(name).getFamilyName()),
        surface.encode({ format: 'png' }).equals(blank),
      ];
    },
    { env: { SKIA_DIRECT_FONT_DIRS: '' } },
  );
  expect(result).toEqual([['Arimo'], Array(4).fill('Arimo'), false]);
});

describeWithNoto('installed fonts', () => {
  const fonts = FontMgr.RefDefault();

  test('are only those that the tests name, whatever else is on the machine', () => {
    const names = () => require('skia-direct').FontMgr.RefDefault().getFamilyNames();
    expect(runInChild(names)).toEqual(names());
    expect(names()).toContain('Noto Sans Thai');
    expect(names()).not.toContain('Noto Sans Tamil');
  });

  test('a family of the very name comes before an installed substitute', () => {
    const folder = tempDir();
    const utf16 = (text) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
    const font = fs.readFileSync(noto('NotoSans-Regular'), 'latin1');
    const renamed = font.replaceAll(utf16('Noto Sans'), utf16('Helvetica'));
    fs.writeFileSync(path.join(folder, 'a.ttf'), renamed, 'latin1');
    const found = runInChild(
      () =>
        ['Arimo', 'Helvetica', 'Arial'].map((name) =>
          require('skia-direct').Typeface.MakeFromName(name).getFamilyName(),
        ),
      { env: { SKIA_DIRECT_FONT_DIRS: folder } },
    );
    expect(found).toEqual(['Arimo', 'Helvetica', 'Helvetica']);
  });

  test('generic families resolve', () => {
    expect(fonts.matchFamilyStyle('monospace').isFixedPitch()).toBe(true);
    expect(fonts.matchFamilyStyle('serif').getFamilyName()).toMatch(/Serif|Times|Tinos|Roman/);
    expect(fonts.matchFamilyStyle('emoji').getFamilyName()).toMatch(/Emoji/);
  });

  test('the styles that are read from headers are those that FreeType finds', () => {
    for (const family of ['Noto Sans', 'Noto Serif', 'DejaVu Sans', 'Noto Sans CJK KR']) {
      const set = fonts.matchFamily(family);
      expect(set.count()).toBeGreaterThan(1);
      [...set].forEach(({ style }, i) => expect(set.createTypeface(i).fontStyle()).toEqual(style));
    }
  });

  test('a fallback has the character, and follows the language', () => {
    for (let character = 0x100; character < 0x1fb00; character += 499) {
      const typeface = fonts.matchFamilyStyleCharacter(null, null, null, character);
      if (typeface) expect(typeface.unicharToGlyph(character)).toBeGreaterThan(0);
    }
    const family = (languages, character) =>
      fonts.matchFamilyStyleCharacter('Arimo', null, languages, character).getFamilyName();
    expect(family(['ko', 'ja'], 0x76f4)).toBe('Noto Sans CJK JP');
    expect(family(['zh-TW'], 0x76f4)).toBe('Noto Sans CJK TC');
    expect(family([], 0x1f600)).toBe('Noto Color Emoji');
    expect(family([], 0xe01)).toBe('Noto Sans Thai');
  });

  test('every face of a collection is registered', () => {
    expect(FontMgr.RefEmpty().register(NOTO_CJK).families).toHaveLength(10);
  });

  test('are found on first use, past damaged files, without reading them whole', () => {
    const folder = tempDir();
    const bytes = fs.readFileSync(noto('NotoSerif-Regular'));
    for (const length of [0, 5, 40, 300, bytes.length - 100]) {
      fs.writeFileSync(path.join(folder, `cut-${length}.ttf`), bytes.subarray(0, length));
    }
    fs.symlinkSync(folder, path.join(folder, 'loop'));
    fs.symlinkSync('nowhere', path.join(folder, 'dangling.ttf'));
    fs.symlinkSync(noto('NotoSerif-Regular'), path.join(folder, 'whole.ttf'));
    fs.symlinkSync(NOTO_CJK, path.join(folder, 'unused.ttc'));
    const result = runInChild(
      (watched) => {
        const files = require('node:fs');
        const calls = { readdirSync: [], readFileSync: [] };
        for (const name of Object.keys(calls)) {
          const original = files[name];
          files[name] = (file, ...rest) => {
            if (String(file).startsWith(watched)) calls[name].push(file.slice(watched.length + 1));
            return original(file, ...rest);
          };
        }
        const { Typeface } = require('skia-direct');
        const atLoad = calls.readdirSync.length;
        return {
          atLoad,
          family: Typeface.MakeFromName('serif').getFamilyName(),
          read: calls.readFileSync,
        };
      },
      { args: [fs.realpathSync(folder)], env: { SKIA_DIRECT_FONT_DIRS: folder } },
    );
    expect(result).toMatchObject({ atLoad: 0, family: 'Noto Serif' });
    expect(result.read).toContain('whole.ttf');
    expect(result.read).not.toContain('unused.ttc');
  });
});
