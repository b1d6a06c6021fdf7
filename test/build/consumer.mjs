// Uses an installed copy of the package. scripts/check-package.ts runs this in another project.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { exports: entries, bin = {}, version } = require('skia-direct/package.json');

for (const entry of Object.keys(entries).filter((name) => !name.endsWith('.json'))) {
  const name = `skia-direct${entry.slice(1)}`;
  const [required, imported] = [require(name), await import(name)];
  assert.notEqual(Object.keys(required).length, 0, `${name} exports nothing`);
  for (const key of Object.keys(required)) {
    assert.equal(imported[key], required[key], `import and require differ on ${key} of ${name}`);
  }
}

for (const command of Object.keys(bin)) {
  const printed = execFileSync(process.execPath, [`node_modules/.bin/${command}`, '--version']);
  assert.ok(printed.includes(version), `${command} --version printed ${printed}`);
}

const { Surface } = await import('skia-direct');
const surface = Surface.MakeRasterN32Premul(3, 2);
surface.getCanvas().clear('teal');
const png = surface.encode({ format: 'png' });
assert.equal(png.toString('latin1', 1, 4), 'PNG');
assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [3, 2]);
console.log('The installed package works by import and by require.');
