const zlib = require('node:zlib');
const { PNG } = require('pngjs');
const { createCanvas } = require('skia-direct/canvas');

function table(pitch) {
  const canvas = createCanvas(600, 1000);
  const ctx = Object.assign(canvas.getContext('2d'), { font: '13px sans-serif' });
  for (let y = 0, row = 0; y < 1000; y += pitch, row++) {
    ctx.fillStyle = row % 2 ? '#f3f4f6' : '#fff';
    ctx.fillRect(0, y, 600, pitch);
    ctx.fillStyle = '#222';
    for (let x = 5; x < 600; x += 100)
      ctx.fillText(((x + 7) * (y + 3) * 0.37).toFixed(2), x, y + 15);
  }
  return canvas.toBuffer();
}

test("a table's PNG is about as small as zlib makes its rows, whatever their pitch", () => {
  for (let pitch = 20; pitch <= 60; pitch += 3) {
    const file = table(pitch);
    const rgb = PNG.sync.read(file).data.filter((_, i) => i % 4 < 3);
    expect([pitch, file.length / zlib.deflateSync(rgb).length < 1.1]).toEqual([pitch, true]);
  }
});
