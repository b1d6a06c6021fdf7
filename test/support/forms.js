// Tables of calls, each row of which is a function and what it has to give.

/** Geometry values as their numbers and paths as SVG data, at any depth. */
function plain(value) {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? 0 : value;
  if (value.toSVGString) return value.toSVGString();
  if (value.toArray) return plain(value.toArray());
  return Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value, plain) : value;
}

/** What a call returns, and then the value that it was given to change. */
const filling = (value, call) => [call(value), value];

/** Stands for a TypeError whose message has this text. */
const refused = (text) => new TypeError(text);

function testForms(rows) {
  const titled = rows.map(([call, expected]) => [
    String(call)
      .replace(/^\(\) =>\s*/, '')
      .replace(/\s+/g, ' '),
    call,
    expected,
  ]);
  test.each(titled)('%s', (_, call, expected) => {
    if (!(expected instanceof TypeError)) return expect(plain(call())).toEqual(plain(expected));
    const message = expect.stringContaining(expected.message);
    return expect(call).toThrow(expect.objectContaining({ name: 'TypeError', message }));
  });
}

module.exports = { filling, refused, testForms };
