// Writes TIFF files that the usual programs cannot.

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  make: 271,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  rowsPerStrip: 278,
  stripSizes: 279,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileSizes: 325,
  children: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegOffset: 513,
  jpegSize: 514,
  photoshop: 34377,
  icc: 34675,
};

/**
 * A little-endian file. Each directory has the fields above, as numbers, lists of them, text or
 * bytes, and `data`: its one strip, or a list of its strips or tiles, where null is one left out.
 * `children` are directories too. With `loops`, the last directory leads back to the first.
 */
function makeTiff(directories, { loops = false } = {}) {
  const parts = [Buffer.from('II*\0\0\0\0\0', 'latin1')];
  const size = () => parts.reduce((sum, part) => sum + part.length, 0);
  const add = (bytes) => {
    const offset = size();
    parts.push(Buffer.from(bytes), Buffer.alloc(bytes.length % 2));
    return offset;
  };

  function entry([name, value]) {
    const isList = typeof value !== 'string' && !Buffer.isBuffer(value);
    const list = isList ? [value].flat() : Buffer.from(value);
    const bytes = isList ? Buffer.from(Uint32Array.from(list).buffer) : list;
    const head = Buffer.alloc(12);
    head.writeUInt16LE(TAGS[name]);
    head.writeUInt16LE(isList ? 4 : typeof value === 'string' ? 2 : 7, 2);
    head.writeUInt32LE(list.length, 4);
    if (bytes.length > 4) head.writeUInt32LE(add(bytes), 8);
    else bytes.copy(head, 8);
    return head;
  }

  function directory({ data, children, ...fields }) {
    if (data) {
      const pieces = Buffer.isBuffer(data) ? [data] : data;
      const kind = fields.tileWidth ? 'tile' : 'strip';
      fields[`${kind}Offsets`] = pieces.map((piece) => (piece ? add(piece) : 0));
      fields[`${kind}Sizes`] = pieces.map((piece) => piece?.length ?? 0);
    }
    if (children) fields.children = children.map(directory);
    const entries = Object.entries(fields)
      .sort(([a], [b]) => TAGS[a] - TAGS[b])
      .map(entry);
    return add(Buffer.concat([Buffer.from([entries.length, 0]), ...entries, Buffer.alloc(4)]));
  }

  const offsets = [directories].flat().map(directory);
  const file = Buffer.concat(parts);
  let link = 4;
  for (const offset of loops ? [...offsets, offsets[0]] : offsets) {
    file.writeUInt32LE(offset, link);
    link = offset + 2 + 12 * file[offset];
  }
  return file;
}

/** A directory for a grey picture of one shade. */
const grayPage = (width, height, shade, fields) => ({
  width,
  height,
  bits: 8,
  photometric: 1,
  data: Buffer.alloc(width * height, shade),
  ...fields,
});

module.exports = { grayPage, makeTiff };
