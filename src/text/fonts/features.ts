// Which OpenType features a font has.

/**
 * The tags of the features that a `GSUB` table offers for a script, such as `'cyrl'`, in no
 * particular language. A damaged table has none.
 */
export function readFeatures(table: Buffer, script: string): Set<string> {
  const word = (at: number) => table.readUInt16BE(at);
  const tagAt = (at: number) => table.toString('latin1', at, at + 4);
  try {
    const [scripts, features] = [word(4), word(6)];
    const records = Array.from({ length: word(scripts) }, (_, i) => scripts + 2 + 6 * i);
    // HarfBuzz turns to these, in this order, for a script that the font does not list.
    const record = [script, 'DFLT', 'dflt', 'latn']
      .map((tag) => records.find((at) => tagAt(at) === tag))
      .find(Boolean);
    const entry = record && scripts + word(record + 4);
    if (!entry || word(entry) === 0) return new Set();
    const language = entry + word(entry);
    const indices = Array.from({ length: word(language + 4) }, (_, i) => language + 6 + 2 * i);
    return new Set(indices.map((at) => tagAt(features + 2 + 6 * word(at))));
  } catch {
    return new Set();
  }
}
