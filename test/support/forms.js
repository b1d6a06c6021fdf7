// Tables of calls, each row of which is a function and what it has to give.

/** Geometry values as their numbers and paths as SVG data, at any depth. */
function plain(value) {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? 0 : value;
  if (value.toSVGString) return value.toSVGString();
  if (value.toArray) return plain(value.toArray());
  return Symbol.iterator in value ? Array.from(value, plain) : value;
}

/** What a call returns, and then the value that it was given to change. */
const filling = (value, call) => [call(value), value];

/** Stands for a TypeError whose message has this text. */
const refused = (text) => new TypeError(text);

const sourceOf = (call) =>
  String(call)
    .replace(/^\(\) =>\s*/, '')
    .replace(/\s+/g, ' ');

/** A row may start with a title. One that expects a RegExp has to throw a TypeError that matches. */
function testForms(rows) {
  const titled = rows.map((row) => (typeof row[0] === 'string' ? row : [sourceOf(row[0]), ...row]));
  test.each(titled)('%s', (_, call, expected) => {
    const message =
      expected instanceof RegExp
        ? expect.stringMatching(expected)
        : expected instanceof TypeError && expect.stringContaining(expected.message);
    if (message) expect(call).toThrow(expect.objectContaining({ name: 'TypeError', message }));
    else expect(plain(call())).toEqual(plain(expected));
  });
}

module.exports = { filling, refused, testForms };
