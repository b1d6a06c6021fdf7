const fc = require('fast-check');
const { createCanvas } = require('skia-direct/canvas');

test('a font reads the same with a comment before it, which only the full tokenizer takes', () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    'bold', 'Italic', '700', '12px', '1.5EM', '9pt', '-3px', '50%', '1e1px', '12.px', '/', ',', ' ', ' ',
    'serif', '-x', '--x', 'a_b-2', '2b', '"A b"', "'c'", '""', '"', 'é',
  );
  const start = fc.constantFrom('', '12px ', 'bold 1.5em/2 ');
  let accepted = 0;
  fc.assert(
    fc.property(start, fc.array(piece, { maxLength: 5 }), (first, pieces) => {
      const text = first + pieces.join('');
      fc.pre(text.split('"').length % 2 === 1);
      const [plain, full] = [text, `/**/${text}`].map(
        (font) => Object.assign(createCanvas().getContext('2d'), { font }).font,
      );
      expect(plain).toBe(full);
      if (plain !== '10px sans-serif') accepted++;
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
