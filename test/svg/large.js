// Small files that expand to very large documents.

const { gzipSync } = require('node:zlib');
const { svg } = require('./scenes');

const SMALL_HEAP = '--max-old-space-size=128';

const compressed = (content) => gzipSync(svg(content));

/** Specks in one corner of a green page. */
const circles = (count) =>
  compressed(
    `<rect width="200" height="120" fill="green"/>${'<circle cx="199" cy="119" r=".5"/>'.repeat(count)}`,
  );

/** A style sheet whose every selector has to be kept, parsed, on the JavaScript heap. */
const rules = (count) => compressed(`<style>${'a>b c,'.repeat(count)}a{fill:red}</style>`);

module.exports = { SMALL_HEAP, circles, compressed, rules };
