// Running programs in the installed project, and reading their pictures.

const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { runNode } = require('../support/child');
const { FONT, LOGO, TILE, pdf } = require('./inputs');
const { PROJECT } = require('./install');
const { RECIPES } = require('./recipes');

const inProject = (...names) => path.join(PROJECT, ...names);

/** Leaves the project with its packages, the recipes, the programs and their input, and nothing else. */
function fillProject() {
  for (const name of fs.readdirSync(PROJECT)) {
    if (!/^node_modules$|^package|\.tgz$/.test(name))
      fs.rmSync(inProject(name), { recursive: true });
  }
  fs.cpSync(path.join(__dirname, 'programs'), PROJECT, { recursive: true });
  fs.copyFileSync(FONT, inProject('font.ttf'));
  const files = { ...RECIPES, 'logo.png': LOGO, 'tile.png': TILE, 'report.pdf': pdf() };
  delete files['package.json'];
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(inProject(name), content);
}

/** Runs Node in the project, where the package has to find its binary by itself. */
const node = (...args) =>
  runNode(args, {
    cwd: PROJECT,
    env: { SKIA_DIRECT_BINARY: '', NO_COLOR: '1', JEST_WORKER_ID: undefined, NODE_ENV: undefined },
  });

/** Runs Node, expecting success, and returns what it prints. */
function output(...args) {
  const { status, stdout, stderr } = node(...args);
  if (status !== 0) throw new Error(`${args[0]} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** A PNG's pixels, with the area and bounds of each colour, which is written as 0xRRGGBBAA. */
function pictureOf(png) {
  const { width, height, data } = PNG.sync.read(png);
  const at = (x, y) => data.readUInt32BE(4 * (y * width + x));
  function find(color, [left, top, right, bottom] = [0, 0, width, height]) {
    const [xs, ys] = [new Set(), new Set()];
    let area = 0;
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        if (at(x, y) !== color) continue;
        area++;
        xs.add(x);
        ys.add(y);
      }
    }
    const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
    return { area, box };
  }
  return { width, height, data, at, find };
}

/** The pixels of each square of this side, so that one wrong feature is not lost among the others. */
function squaresOf({ width, height, data }, side = 100) {
  const squares = [];
  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) {
      const starts = Array.from({ length: side }, (_, y) => 4 * ((top + y) * width + left));
      squares.push(Buffer.concat(starts.map((start) => data.subarray(start, start + 4 * side))));
    }
  }
  return squares;
}

/** Runs a program that should print nothing, and takes the picture that it writes. */
function drawnBy(args, file) {
  expect(node(...[args].flat())).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const picture = pictureOf(fs.readFileSync(inProject(file)));
  fs.rmSync(inProject(file));
  return picture;
}

module.exports = { drawnBy, fillProject, inProject, node, output, pictureOf, squaresOf };
