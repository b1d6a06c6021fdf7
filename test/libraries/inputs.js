// The files that the recipes and programs read.

const fs = require('node:fs');
const { PNG } = require('pngjs');
const { debianFont } = require('../support/installed-fonts');

function png(size, colorAt) {
  const file = new PNG({ width: size, height: size });
  for (let i = 0; i < size * size; i++) {
    file.data.writeUInt32BE(colorAt(i % size, Math.floor(i / size)), 4 * i);
  }
  return PNG.sync.write(file);
}

/** 32 pixels square: red above, lime below. */
const LOGO = png(32, (_, y) => (y < 16 ? 0xff0000ff : 0x00ff00ff));

/** Stripes of cyan and magenta, each 4 pixels wide. */
const TILE = png(8, (x) => (x < 4 ? 0x00ffffff : 0xff00ffff));

const FONT = debianFont('truetype/dejavu/DejaVuSansMono.ttf');

/** A page of 300 by 200 points, with one feature in each square of 100. */
function pdf() {
  const stream = (entries, data) =>
    `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;
  const content = `
    BT /F 30 Tf 5 160 Td (Skia) Tj 1 Tr 0 -40 Td (page) Tj ET
    q 0 0 1 rg 1 0 0 RG 4 w [10 4] 0 d 110 110 m 120 210 180 210 190 110 c b Q
    q 210 110 m 290 110 l 250 190 l W n /Fade sh Q
    q 80 0 0 80 10 10 cm /Photo Do Q
    q /Pattern cs /Dots scn 110 10 80 80 re f Q
    q 1 1 0 rg 210 10 60 60 re f /Veil gs 0 1 1 rg 230 30 60 60 re f Q`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 200] /Contents 4 0 R /Resources <<
      /Font << /F 5 0 R >> /XObject << /Photo 8 0 R >> /Pattern << /Dots 9 0 R >>
      /ExtGState << /Veil << /ca 0.5 /BM /Multiply >> >>
      /Shading << /Fade << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [210 0 290 0]
        /Function << /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >> >> >> >> >>`,
    stream('', content),
    `<< /Type /Font /Subtype /TrueType /BaseFont /Mono /Encoding /WinAnsiEncoding /FontDescriptor 6 0 R
      /FirstChar 32 /LastChar 126 /Widths [${'602 '.repeat(95)}] >>`,
    '<< /Type /FontDescriptor /FontName /Mono /Flags 33 /FontFile2 7 0 R >>',
    stream('', fs.readFileSync(FONT, 'latin1')),
    stream(
      '/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /ASCIIHexDecode',
      'ff0000 00ff00 0000ff 000000>',
    ),
    stream(
      '/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 20 20] /XStep 20 /YStep 20 /Resources << >>',
      '1 0 1 rg 0 0 10 10 re f',
    ),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}`;
  return Buffer.from(`${file}${table}${trailer}\n%%EOF\n`, 'latin1');
}

module.exports = { LOGO, FONT, TILE, pdf };
