// Runs each example that has no test of its own.

const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { ROOT, runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

// test/canvas2d/charts.test.js runs the charts.
const hasOwnTest = (name) =>
  /^charts-(chartjs|d3|echarts|vega)$/.test(name) ||
  fs.existsSync(path.join(__dirname, `${name}.test.js`));

const examples = fs
  .readdirSync(path.join(ROOT, 'examples'))
  .filter((file) => /\.[cm]?[jt]s$/.test(file) && !hasOwnTest(path.parse(file).name));

test.each(examples)('%s runs without arguments, and writes a picture or prints', async (file) => {
  const cwd = tempDir();
  const { status, stdout, stderr } = runNode(
    ['--require', require.resolve('tsx/cjs'), path.join(ROOT, 'examples', file)],
    { cwd, env: { INIT_CWD: cwd } },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });

  const pictures = fs
    .readdirSync(cwd, { recursive: true })
    .filter((name) => /\.(png|jpe?g|webp|svg)$/.test(name));
  if (pictures.length === 0) expect(stdout).not.toBe('');
  for (const name of pictures) {
    const { channels } = await sharp(path.join(cwd, name)).stats();
    expect(channels.some(({ min, max }) => min < max)).toBe(true);
  }
});
