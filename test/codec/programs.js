// Has outside programs write the files that we then read.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { tempDir } = require('../support/temp');
const { toSharp } = require('./pictures');

/**
 * Runs commands, whose words are parted by spaces, in a folder with the pictures as `0.png`, `1.png`
 * and so on. Returns the file that the last word of the last command names.
 */
async function madeBy(pictures, ...commands) {
  const cwd = tempDir();
  for (const [index, picture] of [pictures].flat().entries()) {
    const isOpaque = picture.data.every((value, i) => i % 4 < 3 || value === 255);
    const image = toSharp(picture);
    await (isOpaque ? image.removeAlpha() : image).toFile(path.join(cwd, `${index}.png`));
  }
  const lines = commands.map((command) => command.split(/ +/));
  for (const [program, ...words] of lines) {
    execFileSync(program, words, { cwd, stdio: 'pipe', env: { ...process.env, LD_PRELOAD: '' } });
  }
  return fs.readFileSync(path.join(cwd, lines.at(-1).at(-1)));
}

module.exports = { madeBy };
