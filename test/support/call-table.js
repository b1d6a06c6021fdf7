// Tables of call forms: each row is a name, a function and what it has to give.

/** Rectangles, points and typed arrays as plain lists, at any depth. */
function plain(value) {
  if (typeof value !== 'object' || value === null) return value;
  return Symbol.iterator in value ? Array.from(value, plain) : value;
}

/** A row that expects a `RegExp` has to throw a `TypeError` whose message matches it. */
function testForms(rows) {
  test.each(rows)('%s', (_, call, expected) => {
    if (expected instanceof RegExp) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(expected);
    } else {
      expect(plain(call())).toEqual(expected);
    }
  });
}

module.exports = { testForms };
