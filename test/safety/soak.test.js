// CI runs the soak itself. This shows that it can fail.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT, runNode } = require('../support/child');
const { EMULATED } = require('../support/optional');
const { tempDir } = require('../support/temp');

// Under qemu-user, Node reads its resident memory as zero.
(EMULATED ? describe.skip : describe)('the soak', () => {
  test('fails for a leak, and says of what', () => {
    const leak = path.join(tempDir(), 'leak.js');
    fs.writeFileSync(
      leak,
      `const { Image, Paint } = require(${JSON.stringify(ROOT)});
      const { decodeAsync } = Image;
      const kept = [];
      Image.decodeAsync = (bytes) => {
        kept.push(Buffer.alloc(4 << 20, 1), require('node:fs').openSync(__filename));
        for (let i = 0; i < 20; i++) kept.push(new Paint());
        return decodeAsync(bytes);
      };`,
    );
    const flags = ['--expose-gc', '--require=tsx/cjs', `--require=${leak}`];
    const { status, stderr } = runNode([...flags, 'scripts/soak.ts', '--rounds=18']);
    expect(stderr).toMatch(/Still rising after warm-up: resident MB.*native objects, open files/);
    expect(status).toBe(1);
  });
});
