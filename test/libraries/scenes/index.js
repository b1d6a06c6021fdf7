// Scenes that reach far into each library. Each is a function of the library and of the helpers
// below, and gives a data URL. They travel as source text, to run both in Node and in Chromium.

const { LOGO, TILE } = require('../inputs');

/** For each library: how Node loads it, and its script and global name in a browser. */
const LIBRARIES = {
  chartjs: [`require('chart.js/auto')`, 'chart.js/dist/chart.umd.js', 'Chart'],
  echarts: [
    `(globalThis.DOMMatrix = helpers.DOMMatrix, require('echarts').setPlatformAPI({ createCanvas: () => helpers.createCanvas() }), require('echarts'))`,
    'echarts/dist/echarts.min.js',
    'echarts',
  ],
  fabric: [`require('fabric/node')`, 'fabric/dist/index.min.js', 'fabric'],
  konva: [
    `(globalThis.Path2D = helpers.Path2D, await import('konva/canvas-backend'), (await import('konva')).default)`,
    'konva/konva.min.js',
    'Konva',
  ],
  paper: [`require('paper')`, 'paper/dist/paper-core.min.js', 'paper'],
};

const asUrl = (png) => `data:image/png;base64,${png.toString('base64')}`;
const PICTURES = JSON.stringify({ logo: asUrl(LOGO), tile: asUrl(TILE) });

/** A CommonJS program that writes a scene to scene.png. */
const forNode = (name) => `(async () => {
  const helpers = { ...require('canvas'), ...${PICTURES} };
  const url = await (${require(`./${name}`)})(${LIBRARIES[name][0]}, helpers);
  require('node:fs').writeFileSync('scene.png', url.split(',')[1], 'base64');
})()`;

/** An expression for every scene's data URL, by name, given the `file:` URL of node_modules. */
const forBrowser = (modules) => `(async () => {
  const make = (tag, fields) => Object.assign(document.createElement(tag), fields);
  const load = (element) => new Promise((resolve) => (element.onload = () => resolve(element)));
  const helpers = {
    ...${PICTURES},
    container: make('div'),
    createCanvas: (width, height) => make('canvas', { width, height }),
    loadImage: (src) => load(make('img', { src })),
  };
  const urls = {};
  ${Object.entries(LIBRARIES)
    .map(
      ([name, [, script, global]]) => `
        await load(document.head.appendChild(make('script', { src: '${modules}/${script}' })));
        urls.${name} = await (${require(`./${name}`)})(${global}, helpers).catch(String);`,
    )
    .join('')}
  return urls;
})()`;

module.exports = { NAMES: Object.keys(LIBRARIES), forBrowser, forNode };
