const { inspect } = require('node:util');
const fc = require('fast-check');
const { Bitmap, BlitPass, ImageInfo, Pixmap, Surface } = require('skia-direct');

const KINDS = {
  Bitmap(info) {
    const bitmap = new Bitmap();
    bitmap.allocPixels(info);
    return bitmap;
  },
  Surface: (info) => Surface.MakeRaster(info),
  Pixmap: (info) => new Pixmap(info, new Uint8Array(info.computeMinByteSize())),
};

function run(record) {
  const pass = new BlitPass();
  expect([record(pass), pass.getLastError()]).toEqual([true, null]);
  expect([pass.encodeCommands(), pass.getLastError()]).toEqual([true, null]);
}

function contentOf(texture) {
  const bytes = new Uint8Array(texture.width() * texture.height());
  texture.readPixels(ImageInfo.MakeA8(texture.width(), texture.height()), bytes);
  return [...bytes];
}

describe.each(Object.keys(KINDS))('on a %s', (kind) => {
  /** One byte a pixel, so that the content reads as a list. */
  function texture(width, height, valueAt = () => 0) {
    const made = KINDS[kind](ImageInfo.MakeA8(width, height));
    run((pass) =>
      pass.addCopy(
        Uint8Array.from({ length: width * height }, (_, i) => valueAt(i)),
        made,
      ),
    );
    return made;
  }

  test('copies between textures are clipped, also within one texture', () => {
    const coordinates = (length) =>
      fc.array(fc.integer({ min: -2, max: 6 }), { minLength: length, maxLength: length });
    const property = fc.property(
      coordinates(4),
      coordinates(2),
      fc.boolean(),
      (region, origin, inPlace) => {
        const source = texture(4, 4, (i) => i + 1);
        const destination = inPlace ? source : texture(4, 4);
        const [left, top, right, bottom] = region;
        const expected = contentOf(destination).map((old, i) => {
          const [x, y] = [(i % 4) - origin[0] + left, (i >> 2) - origin[1] + top];
          const copied =
            x >= Math.max(left, 0) &&
            x < Math.min(right, 4) &&
            y >= Math.max(top, 0) &&
            y < Math.min(bottom, 4);
          return copied ? y * 4 + x + 1 : old;
        });
        run((pass) => pass.addCopy(source, destination, region, origin));
        expect(contentOf(destination)).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('commands wait, then run in order on the content at that time', () => {
    const [pass, target, input, output] = [
      new BlitPass(),
      texture(3, 2, () => 9),
      new Uint8Array(2),
      new Uint8Array(6),
    ];
    pass.addCopy(input, target, [1, 0, 2, 2]);
    pass.addCopy(target, output.buffer, [1, 0, 3, 2], 1);
    input.set([1, 2]);
    expect(contentOf(target)).toEqual([9, 9, 9, 9, 9, 9]);
    expect(pass.convertTextureToShaderRead(target) && pass.encodeCommands()).toBe(true);
    expect([...contentOf(target), ...output]).toEqual([9, 1, 9, 9, 2, 9, 0, 1, 9, 2, 9, 0]);
    output.fill(0);
    expect([pass.encodeCommands(), ...output]).toEqual([true, 0, 0, 0, 0, 0, 0]);
  });

  test('colour bytes pass unchanged at any offset', () => {
    const bytes = Uint8Array.of(0, 10, 20, 30, 40, 50, 60, 70, 255).subarray(1);
    const [target, output] = [KINDS[kind](ImageInfo.MakeN32Premul(2, 1)), new Uint8Array(11)];
    run((pass) => pass.addCopy(bytes, target) && pass.addCopy(target, output, null, 3));
    expect([...output.subarray(3)]).toEqual([...bytes]);
  });

  test('resizing averages instead of skipping', () => {
    const [stripes, small] = [texture(64, 64, (i) => (i % 8 ? 0 : 240)), texture(4, 4)];
    run((pass) => pass.resizeTexture(stripes, small));
    expect(contentOf(small)).toEqual(Array(16).fill(30));
    const large = texture(4, 1);
    run((pass) =>
      pass.resizeTexture(
        texture(2, 1, (i) => i * 200),
        large,
      ),
    );
    expect(contentOf(large)).toEqual([0, 50, 150, 200]);
  });

  test('mip levels halve down to one pixel and can be written', () => {
    const source = texture(4, 2, (i) => [0, 40, 80, 120][i % 4]);
    expect(BlitPass.GetMipLevel(source, 1)).toBeNull();
    run((pass) => pass.generateMipmap(source));
    expect([1, 2].map((level) => contentOf(BlitPass.GetMipLevel(source, level)))).toEqual([
      [20, 100],
      [60],
    ]);
    expect(BlitPass.GetMipLevel(source, 3)).toBeNull();
    run((pass) => pass.addCopy(Uint8Array.of(7), source, [1, 0, 2, 1], 'patch', 1));
    expect([...contentOf(BlitPass.GetMipLevel(source, 1)), contentOf(source)[1]]).toEqual([
      20, 7, 40,
    ]);
  });

  test.each([
    [/has 3 bytes but needs 4/, (t) => [t, new Uint8Array(3)]],
    [/has 4 bytes but needs 5/, (t) => [t, new Uint8Array(4), null, 1]],
    [/not within/, (t) => [t, new Uint8Array(99), [0, 0, 3, 1]]],
    [/not within/, (t) => [new Uint8Array(1), t, [2, 2, 3, 3]]],
    [/^upload: tile: the source has 5 bytes/, (t) => [new Uint8Array(5), t, null, 'tile']],
    [/mip level 2/, (t) => [new Uint8Array(1), t, null, '', 2]],
    [/no slice 1/, (t) => [new Uint8Array(4), t, null, '', 0, 1]],
    [/source is Alpha_8/, (t) => [t, Surface.MakeRasterN32Premul(2, 2)]],
    [/source has no pixels/, (t) => [Surface.MakeNull(2, 2), t]],
    [/destination has no pixels/, (t) => [t, new Pixmap()]],
  ])('refuses a copy and says %s', (reason, argsFor) => {
    const pass = new BlitPass('upload');
    expect(pass.addCopy(...argsFor(texture(2, 2)))).toBe(false);
    expect(pass.getLastError()).toMatch(reason);
    expect(inspect(pass)).toBe("BlitPass { label: 'upload', commands: 0 }");
  });

  test('runs nothing if an operand has gone since recording', () => {
    const [pass, target, bytes] = [new BlitPass(), texture(1, 1), new Uint8Array(1)];
    pass.addCopy(Uint8Array.of(5), target);
    pass.addCopy(target, bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect([pass.encodeCommands(), ...contentOf(target)]).toEqual([false, 0]);
    pass.generateMipmap(target);
    target.dispose();
    expect(() => pass.encodeCommands()).toThrow(
      expect.objectContaining({ code: 'ERR_SKIA_DISPOSED' }),
    );
  });
});

test('a bitmap notices a write, and an immutable or unallocated one is refused', () => {
  const bitmap = KINDS.Bitmap(ImageInfo.MakeA8(1, 1));
  const before = bitmap.getGenerationID();
  run((pass) => pass.addCopy(Uint8Array.of(1), bitmap));
  expect(bitmap.getGenerationID()).not.toBe(before);
  bitmap.setImmutable();
  expect(new BlitPass().addCopy(Uint8Array.of(2), bitmap)).toBe(false);
  expect(new BlitPass().generateMipmap(new Bitmap())).toBe(false);
});

test('wrong arguments throw, as does a disposed pass', () => {
  const pass = new BlitPass();
  expect(() => pass.addCopy(new Uint8Array(4), new Uint8Array(4))).toThrow(
    /destination to be a Surface/,
  );
  expect(() => pass.resizeTexture({}, new Pixmap())).toThrow(TypeError);
  expect(pass.isValid()).toBe(true);
  pass.dispose();
  expect(pass.isValid()).toBe(false);
  expect(() => pass.setLabel('late')).toThrow(/disposed/);
});
