const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { runNode } = require('../support/child');
const { tempDir } = require('../support/temp');
const { Pdf, describeWithReaders } = require('./readers');

const A4 = `<svg xmlns="http://www.w3.org/2000/svg" width="210mm" height="297mm" viewBox="0 0 210 297">
  <circle cx="105" cy="100" r="60" fill="teal" opacity=".5"/><text x="20" y="200">Floor plan</text></svg>`;

function convert(content, name, ...flags) {
  const [input, output] = ['input', name].map((each) => path.join(tempDir(), each));
  fs.writeFileSync(input, content);
  const { status, stderr } = runNode(['lib/cli/bin.js', 'convert', input, output, ...flags]);
  return {
    status,
    stderr,
    pdf: fs.existsSync(output) ? new Pdf(fs.readFileSync(output)) : undefined,
  };
}

describeWithReaders('convert', () => {
  test('an SVG keeps its size, its shapes and its text', () => {
    const { status, stderr, pdf } = convert(A4, 'plan.PDF');
    expect([status, stderr, pdf.text(), pdf.images()]).toEqual([0, '', 'Floor plan', []]);
    expect(pdf.info()).toMatch(/595.27\d* x 841.89 pts \(A4\)/);
  });

  test('takes a size, a background and a density', () => {
    const blurred = A4.replace('opacity', 'filter="blur(2px)" opacity');
    const flags = ['-f', 'pdf', '-w', '400', '-b', 'red', '--raster-dpi'];
    const [coarse, fine] = ['72', '144'].map((dpi) => convert(blurred, 'plan', ...flags, dpi).pdf);
    expect(coarse.info()).toMatch(/ 300 x 424.28\d* pts/);
    expect(coarse.render(1, 1).data.readUInt32BE(0)).toBe(0xff0000ff);
    expect(fine.images()[0].width).toBe(2 * coarse.images()[0].width);
  });

  test('a JPEG is embedded as it is', async () => {
    const jpeg = await sharp({ create: { width: 96, height: 48, channels: 3, background: 'red' } })
      .jpeg()
      .toBuffer();
    const { pdf } = convert(jpeg, 'photo.pdf');
    expect(pdf.bytes.includes(jpeg)).toBe(true);
    expect(pdf.info()).toMatch(/ 72 x 36 pts/);
  });

  test('a failure writes nothing', () => {
    expect(convert(A4.slice(0, 120), 'cut.pdf')).toEqual({
      status: 1,
      stderr: expect.stringMatching(/malformed/),
      pdf: undefined,
    });
    expect(convert(A4, 'plan.pdf', '--formats', 'png')).toMatchObject({
      status: 1,
      pdf: undefined,
    });
    expect(convert(A4, 'plan.png', '-f', 'pdf')).toMatchObject({ status: 2, pdf: undefined });
  });
});
