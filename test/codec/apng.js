// Writes APNG files, and works out from the specification what their frames show.

const zlib = require('node:zlib');
const { noise, pngChunk } = require('./pictures');

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
/** RGBA, with entries that are transparent, opaque and in between. */
const PALETTE = noise(256, 1, { alpha: true }).data.map((value, i) =>
  i % 4 === 3 ? [0, 255, value][(i >> 2) % 3] : value,
);

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();

/** The samples of one pixel of a frame. A third of the alphas are zero, and a third full. */
function samplesAt({ color, depth }, { seed }, x, y) {
  const most = 2 ** depth - 1;
  return Array.from({ length: CHANNELS[color] }, (_, c) => {
    const hash = Math.imul(
      Math.imul(seed + x * 31 + y * 977 + c * 7, 0x9e3779b1) >>> 7,
      0x85ebca6b,
    );
    const value = (hash >>> 12) & most;
    return color >= 4 && c === CHANNELS[color] - 1 ? [0, most, value][(hash >>> 28) % 3] : value;
  });
}

function dataOf(file, frame) {
  const rows = [];
  for (const [left, top, stepX, stepY] of file.interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    for (let y = top; y < frame.height && left < frame.width; y += stepY) {
      let bits = '';
      for (let x = left; x < frame.width; x += stepX)
        for (const sample of samplesAt(file, frame, x, y))
          bits += sample.toString(2).padStart(file.depth, '0');
      rows.push(0, ...bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
    }
  }
  return zlib.deflateSync(Buffer.from(rows));
}

/**
 * `frames` are `{ left, top, width, height, dispose, blend, delay, seed }`. With a `poster`, which
 * is a seed, the still picture is no frame; otherwise the first frame has to fill the picture.
 */
function makeApng(file) {
  const { width, height, color, depth, interlaced, frames, poster, plays = 0 } = file;
  const kind = [depth, color, 0, 0, interlaced ? 1 : 0];
  const chunks = [
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', [...words(width, height), ...kind]),
    pngChunk('acTL', words(frames.length, plays)),
  ];
  if (color === 3) {
    const entries = PALETTE.subarray(0, 4 << depth);
    const [colors, alphas] = [false, true].map((a) =>
      entries.filter((_, i) => (i % 4 === 3) === a),
    );
    chunks.push(pngChunk('PLTE', colors), pngChunk('tRNS', alphas));
  }
  if (poster) chunks.push(pngChunk('IDAT', dataOf(file, { width, height, seed: poster })));
  let serial = 0;
  frames.forEach((frame, index) => {
    const [count, parts] = frame.delay ?? [1, 10];
    const fields = [frame.width, frame.height, frame.left, frame.top, count * 65536 + parts];
    chunks.push(pngChunk('fcTL', [...words(serial++, ...fields), frame.dispose, frame.blend]));
    const data = dataOf(file, frame);
    for (const part of [data.subarray(0, 5), data.subarray(5)]) {
      const isStill = index === 0 && !poster;
      chunks.push(
        isStill ? pngChunk('IDAT', part) : pngChunk('fdAT', [...words(serial++), ...part]),
      );
    }
  });
  return Buffer.concat([...chunks, pngChunk('IEND')]);
}

/** Premultiplied, from 0 to 1. */
function colorAt(file, frame, x, y) {
  const samples = samplesAt(file, frame, x, y);
  const values =
    file.color === 3
      ? [...PALETTE.subarray(samples[0] * 4).subarray(0, 4)].map((value) => value / 255)
      : samples.map((value) => value / (2 ** file.depth - 1));
  const alpha = values.length % 2 === 0 ? values.pop() : 1;
  return [...[0, 1, 2].map((c) => values[c % values.length] * alpha), alpha];
}

/** The picture at each frame. */
function playApng(file) {
  const { width, height } = file;
  let canvas = new Float64Array(width * height * 4);
  return file.frames.map((frame) => {
    const [shown, cleared] = [canvas.slice(), canvas.slice()];
    for (let i = 0; i < frame.width * frame.height; i++) {
      const [x, y] = [i % frame.width, Math.floor(i / frame.width)];
      const at = ((frame.top + y) * width + frame.left + x) * 4;
      const color = colorAt(file, frame, x, y);
      const kept = frame.blend ? 1 - color[3] : 0;
      color.forEach((value, c) => (shown[at + c] = value + canvas[at + c] * kept));
      cleared.fill(0, at, at + 4);
    }
    canvas = [shown, cleared, canvas][frame.dispose];
    const data = shown.map((value, i) => 255 * (i % 4 === 3 ? value : value / (shown[i | 3] || 1)));
    return { data, width, height };
  });
}

module.exports = { makeApng, playApng };
