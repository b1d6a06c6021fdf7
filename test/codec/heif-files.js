// Puts coded images into containers that the usual programs cannot write.

const { findTool } = require('../support/optional');

/** The library comes with its programs. CI has to have it. */
const HAS_LIBHEIF = findTool('heif-enc') !== undefined || process.env.CI === 'true';

const numbers =
  (size) =>
  (...values) =>
    Buffer.from(values.flatMap((value) => [24, 16, 8, 0].slice(-size).map((by) => value >> by)));
const [u8, u16, u32] = [1, 2, 4].map(numbers);

function box(type, ...content) {
  const body = Buffer.concat([type, ...content].map((part) => Buffer.from(part)));
  return Buffer.concat([u32(body.length + 4), body]);
}

const sizeBox = (width, height) => box('ispe', u32(0, width, height));

/** The item of a file that has one coded image and nothing else in its mdat box. */
function itemOf(file) {
  const boxOf = (type) => {
    const start = file.indexOf(type) - 4;
    return file.subarray(start, start + file.readUInt32BE(start));
  };
  const isAvif = file.includes('av1C');
  return {
    type: isAvif ? 'av01' : 'hvc1',
    data: boxOf('mdat').subarray(8),
    properties: [boxOf(isAvif ? 'av1C' : 'hvcC'), boxOf('ispe')],
  };
}

/** A grid, to be the first item of a file, and its tiles. */
const gridOf = (tiles, columns, width, height) => [
  {
    type: 'grid',
    data: Buffer.concat([u8(0, 0, tiles.length / columns - 1, columns - 1), u16(width, height)]),
    properties: [sizeBox(width, height)],
    references: { dimg: tiles.map((_, i) => i + 2) },
  },
  ...tiles,
];

/**
 * A file of items, numbered from 1, of which the first is primary. Each has a `type`, `data`,
 * `properties` and perhaps `references`. With `pieces`, data lies in that many extents, last first.
 */
function makeHeif(items, { brand = 'avif', pieces = 1 } = {}) {
  const stored = [];
  const extents = items.map(({ data }) => {
    const cut = (i) => Math.floor((data.length * i) / pieces);
    const parts = Array.from({ length: pieces }, (_, i) => data.subarray(cut(i), cut(i + 1)));
    stored.push(...[...parts].reverse());
    return parts;
  });
  const offsetOf = (part) => Buffer.concat(stored.slice(0, stored.indexOf(part))).length;
  const properties = items.flatMap((item) => item.properties);
  const each = (write) => items.map((item, i) => Buffer.concat(write(item, i + 1)));
  const head = (start) => {
    const place = (part) => u32(start + offsetOf(part), part.length);
    const index = (property) => properties.indexOf(property) + 1;
    const links = ({ references = {} }, id) =>
      Object.entries(references).map(([type, to]) => box(type, u16(id, to.length, ...to)));
    const meta = [
      box('hdlr', u32(0, 0), 'pict', Buffer.alloc(13)),
      box('pitm', u32(0), u16(1)),
      box(
        'iloc',
        u32(0),
        u16(0x4400, items.length),
        ...each((_, id) => [u16(id, 0, pieces), ...extents[id - 1].map(place)]),
      ),
      box(
        'iinf',
        u32(0),
        u16(items.length),
        ...each(({ type }, id) => [box('infe', u32(2 << 24), u16(id, 0), type, '\0')]),
      ),
      box('iref', u32(0), ...each(links)),
      box(
        'iprp',
        box('ipco', ...properties),
        box(
          'ipma',
          u32(0, items.length),
          ...each((item, id) => [
            u16(id),
            u8(item.properties.length, ...item.properties.map(index)),
          ]),
        ),
      ),
    ];
    return Buffer.concat([box('ftyp', brand, u32(0), 'mif1'), box('meta', u32(0), ...meta)]);
  };
  return Buffer.concat([head(head(0).length + 8), box('mdat', ...stored)]);
}

module.exports = { HAS_LIBHEIF, box, gridOf, itemOf, makeHeif, sizeBox, u8, u16, u32 };
