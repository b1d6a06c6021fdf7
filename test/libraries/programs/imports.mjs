import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const direct = require('skia-direct/canvas');

const PATHS = {
  canvas: ['', '/index.js', '/lib/bindings.js', '/lib/DOMMatrix.js'],
  '@napi-rs/canvas': ['', '/index.js', '/geometry.js', '/node-canvas.js'],
};

for (const [name, paths] of Object.entries(PATHS)) {
  assert.equal(require(`${name}/package.json`).name, 'skia-direct-canvas');
  for (const path of paths) {
    const namespace = await import(name + path);
    for (const exports of [require(name + path.replace('.js', '')), namespace, namespace.default]) {
      for (const key of Object.keys(direct)) assert.equal(exports[key], direct[key], key);
    }
  }
}
console.log('ok');
