// Runs the JavaScript and TypeScript samples of the docs. DEVELOPERS.md gives the conventions.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT, runNode } = require('../support/child');
const { INTER } = require('../support/fonts');
const { describeGpu } = require('../support/gpu');
const { describeShared, sharedPath } = require('../support/shared');
const { tempDir } = require('../support/temp');

const SAMPLE =
  /(?:<!-- sample (?:not run: (?<excuse>.+?)|in: (?<folder>\S+)) -->\s*)?^(?<indent> *)```(?:[cm]?[jt]s|javascript|typescript)\b.*\n(?<code>[^]*?)^\k<indent>```$/dgm;

function samplesIn(page, text) {
  return [...text.matchAll(SAMPLE)].map(({ groups, indices }) => {
    const line = text.slice(0, indices.groups.code[0]).split('\n').length;
    return { ...groups, page, line };
  });
}

/** The files that a sample finds in its working folder. */
function makeFiles() {
  const folder = tempDir();
  fs.mkdirSync(path.join(folder, 'fonts'));
  const put = (name, source) => fs.copyFileSync(source, path.join(folder, name));
  put('photo.jpg', sharedPath('images/photos/spacex-5mp.jpg'));
  put('logo.png', sharedPath('images/pngsuite/basn6a08.png'));
  put('spinner.gif', sharedPath('images/gif/animation_patches.gif'));
  put('fonts/Brand.woff2', INTER);
  fs.writeFileSync(
    path.join(folder, 'logo.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><circle cx="9" cy="9" r="8"/></svg>',
  );
  const lottie = { v: '5.7.0', w: 64, h: 64, fr: 2, ip: 0, op: 2, layers: [] };
  fs.writeFileSync(path.join(folder, 'spinner.json'), JSON.stringify(lottie));
  return folder;
}

/** Returns 'ok', or what went wrong, for each sample. */
function run(samples) {
  const [work, files] = [tempDir(), makeFiles()];
  const { status, signal, stderr } = runNode([require.resolve('./run-samples')], {
    cwd: work,
    input: JSON.stringify({ samples, files }),
  });
  return samples.map((_, i) => {
    const file = path.join(work, `${i}.result`);
    if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8');
    return `The process ended with ${signal ?? status} in or before this sample\n${stderr}`;
  });
}

const fenced = (code) => `\`\`\`js\n${code}\n\`\`\`\n`;

/** Wrong samples, to show that the check can fail. */
const FAULTS = [
  ['a wrong method', fenced('canvas.drawNothing();'), /drawNothing.*\n.*fault\.md:2/],
  ['a missing import', fenced("require('skia-direct');\nnew Paint();"), /Paint is not defined/],
  ['a late rejection', fenced("thumbnailAsync('absent.jpg').then(() => {});"), /absent\.jpg/],
  ['a promise that never settles', fenced('await new Promise(() => {});'), /never finished/],
  ['bad syntax, even if not run', `<!-- sample not run: why -->\n\n${fenced('f(;')}`, /expected/],
];

describeShared('code samples', () => {
  const docs = fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
  const samples = [...fs.readdirSync(ROOT), ...docs]
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => samplesIn(page, fs.readFileSync(path.join(ROOT, page), 'utf8')));
  let results;

  beforeAll(() => {
    results = run([...samples, ...FAULTS.flatMap(([, text]) => samplesIn('fault.md', text))]);
  });

  samples.forEach(({ page, line, code, excuse }, i) => {
    const name = `${page}:${line}`;
    const check = () => expect(results[i]).toBe('ok');
    if (excuse) test(`${name} parses (not run: ${excuse})`, check);
    else if (code.includes('MakeGL')) describeGpu(name, () => test('runs', check));
    else test(`${name} runs`, check);
  });

  FAULTS.forEach(([fault, , message], i) => {
    test(`the check notices ${fault}`, () => expect(results[samples.length + i]).toMatch(message));
  });
});
