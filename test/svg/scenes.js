// Documents of 200 by 120 pixels that each use one group of features.

const { PNG } = require('pngjs');

const svg = (content, attributes = 'width="200" height="120"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;

function quadrants() {
  const png = new PNG({ width: 32, height: 16 });
  for (let i = 0; i < 512; i++)
    png.data.set([i % 32 < 16 ? 255 : 0, i < 256 ? 200 : 0, 90, 255], 4 * i);
  return PNG.sync.write(png);
}

const PNG_URL = `data:image/png;base64,${quadrants().toString('base64')}`;
const boxes = (...attributes) =>
  attributes
    .map(
      (text, i) =>
        `<rect x="${10 + (i % 4) * 47}" y="${10 + (i >> 2) * 55}" width="38" height="44" ${text}/>`,
    )
    .join('');

const SCENES = {
  shapes:
    svg(`<rect x="5" y="5" width="25%" height="1cm" rx="8" fill="teal"/><circle cx="90" cy="25" r="1.2em" fill="none" stroke="red" stroke-width="5" stroke-dasharray="9 4 2"/>
    <ellipse cx="160" cy="25" rx="30" ry="12" fill="gold" stroke="#0008" stroke-width="9" paint-order="stroke"/>
    <polygon points="30,60 50,110 5,78 55,78 10,110" fill-rule="evenodd"/><polyline points="70 110 85 65 100 110" fill="none" stroke="blue" stroke-width="8" stroke-linejoin="round" stroke-linecap="square"/>
    <path d="M120 100a20 20 0 0140 0z L oops" fill="green"/><line x1="180" y1="60" x2="190" y2="110" stroke="purple" stroke-width="6" opacity=".5"/>`),
  styles:
    svg(`<style>/* a { */ rect { fill: gray } .a { fill: hsl(200 80% 40%) } #b { fill: rgb(255 0 0 / 50%) } g > .c:nth-child(odd) { fill: orange }
    .d { fill: lime !important } [data-x="1"] { fill: currentColor; color: navy } .e:hover { fill: red } @media print { rect { fill: red } } .f { fill: nonsense; stroke: #f0f8; stroke-width: 6px }</style>
    <g>${boxes('class="c"', 'class="a" fill="red"', 'class="a" id="b"', 'class="a" style="fill: pink"', 'class="d" style="fill: red"', 'data-x="1"', 'class="e"', 'class="f"')}</g>`),
  gradients:
    svg(`<defs><linearGradient id="a"><stop stop-color="red"/><stop offset="100%" style="stop-color: blue; stop-opacity: .4"/></linearGradient>
    <linearGradient id="b" href="#a" x2="0" y2=".3" spreadMethod="reflect"/><linearGradient id="c" xlink:href="#b" gradientTransform="rotate(30)"/>
    <radialGradient id="d" href="#a" fx=".3" fy=".3"/><linearGradient id="e" href="#a" gradientUnits="userSpaceOnUse" x1="0" x2="50%"/><radialGradient id="f" href="#a" fr=".3"/><linearGradient id="g"/></defs>
    ${boxes(...[...'abcdefg'].map((id) => `fill="url('#${id}')"`), 'fill="url(#missing) green"')}`),
  patterns:
    svg(`<pattern id="a" width=".5" height=".25"><rect width="10" height="6" fill="red"/></pattern>
    <pattern id="b" width="20" height="20" patternUnits="userSpaceOnUse" viewBox="0 0 2 2" patternTransform="rotate(30)"><rect width="1" height="2" fill="navy"/></pattern>
    <pattern id="c" width="1" height="1" patternContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".4" fill="green"/></pattern><pattern id="d" href="#a" x=".25"/>
    <g stroke="black">${boxes(...[...'abcd'].map((id) => `fill="url(#${id})"`))}</g>`),
  structure:
    svg(`<symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol><defs><rect id="r" width="20" height="20"/></defs>
    <use href="#s" x="5" y="5" width="50" height="50" fill="red"/><use xlink:href="#r" x="70" y="10" fill="blue" transform="rotate(10 70 10)"/>
    <svg x="120" y="5" width="70" height="40" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="5" cy="5" r="5" fill="green"/></svg>
    <a><rect y="70" width="30" height="30"/></a><switch><rect requiredExtensions="x" width="200" height="200"/><rect x="40" y="70" width="30" height="30" fill="orange"/><rect width="200" height="200"/></switch>
    <g display="none"><rect width="200" height="200"/></g><g visibility="hidden"><rect width="200" height="200"/><rect x="80" y="70" width="30" height="30" visibility="visible" fill="teal"/></g>
    <g opacity=".5" transform="translate(120 70)"><rect width="40" height="30"/><rect x="20" y="10" width="40" height="30" fill="red"/></g>`),
  clips:
    svg(`<clipPath id="a"><circle cx="29" cy="32" r="18"/><rect x="10" y="10" width="12" height="12"/></clipPath><clipPath id="b" clipPathUnits="objectBoundingBox"><path d="M0 0H1V1H0zM.2 .2H.8V.8H.2z" clip-rule="evenodd"/></clipPath>
    <mask id="c"><circle cx="123" cy="32" r="18" fill="#aaa"/></mask><mask id="d" style="mask-type: alpha"><circle cx="170" cy="32" r="18" fill="#008"/></mask>
    <clipPath id="e" transform="translate(0 55)"><use href="#o"/></clipPath><defs><circle id="o" cx="29" cy="32" r="14"/></defs>
    <g fill="crimson">${boxes('clip-path="url(#a)"', 'clip-path="url(#b)"', 'mask="url(#c)"', 'mask="url(#d)"', 'clip-path="url(#e)"')}</g>
    <rect x="70" y="65" width="50" height="40" fill="cyan"/><rect x="90" y="75" width="50" height="40" fill="yellow" style="mix-blend-mode: multiply"/>`),
  markers:
    svg(`<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse"><path d="M0 0L10 5L0 10z" fill="red"/></marker>
    <g fill="none" stroke="black" stroke-width="4"><path d="M20 20L80 30 50 90C90 120 120 60 120 30" style="marker: url(#m)"/><line x1="150" y1="20" x2="180" y2="100" marker-end="url(#m)"/></g>`),
  filters:
    svg(`<filter id="a"><feGaussianBlur stdDeviation="2"/></filter><filter id="b" width="150%" height="150%"><feDropShadow dx="5" dy="5" stdDeviation="1" flood-color="blue" flood-opacity=".6"/></filter>
    <filter id="c"><feColorMatrix type="hueRotate" values="120"/></filter><filter id="d"><feFlood flood-color="gold" result="f"/><feOffset in="SourceAlpha" dx="8"/><feComposite in="f" operator="in"/></filter>
    <filter id="e"><feComponentTransfer><feFuncG type="linear" slope="0" intercept=".5"/></feComponentTransfer></filter><filter id="f"><feMorphology radius="5"/><feMerge><feMergeNode/></feMerge></filter>
    <g fill="crimson">${boxes(...[...'abcdef'].map((id) => `filter="url(#${id})"`), 'style="filter: grayscale(1)"', 'style="filter: drop-shadow(4px 4px 0 green)"')}</g>`),
  images:
    svg(`<image href="${PNG_URL}" x="5" y="5"/><image xlink:href="${PNG_URL}" x="50" y="5" width="60" height="50"/><image href="${PNG_URL}" x="130" y="5" width="50" height="50" preserveAspectRatio="xMinYMin slice" opacity=".5"/>
    <image y="65" width="100" height="50" href="data:image/svg+xml,${encodeURIComponent(svg('<circle cx="5" cy="5" r="5" fill="#08f"/>', 'viewBox="0 0 10 10"'))}"/>`),
};

/** What librsvg draws otherwise than browsers do. */
const BROWSER_SCENES = {
  text: svg(`<g font-family="Missing, 'Noto Sans'" font-size="14"><text x="5" y="16">  Plain   <tspan fill="red" font-weight="bold">bold</tspan><tspan dy="4" font-size=".8em"> &lt;low&gt;</tspan></text>
    <text x="100" y="36" text-anchor="middle" dominant-baseline="central">Centred</text><text x="195" y="45" text-anchor="end" dominant-baseline="hanging" letter-spacing="3">End</text>
    <text x="5 20 35" y="60" rotate="15" style="font: italic 18px 'Noto Serif'">abc</text><text x="5" y="85" textLength="90">wide</text><text x="110" y="85" font-family="Noto Sans Hebrew">שלום</text>
    <path id="p" d="M5 115Q100 85 195 115" fill="none"/><text><textPath href="#p" startOffset="50%" text-anchor="middle">along a curve</textPath></text></g>`),
  css: svg(`<style>:root { --a: teal; --w: 5px } rect { fill: var(--a); stroke: var(--none, gold); stroke-width: var(--w) } .t { transform-box: fill-box; transform-origin: center; transform: rotate(.125turn) scale(.7) } circle { r: 15px }</style>
    ${boxes('', 'style="--a: oklch(60% 0.15 30)"', 'class="t"')}<circle cx="170" cy="30"/><path d="M1 70H9V110" transform="scale(10 1)" fill="none" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke"/>
    <path d="M110 90H190" stroke="blue" stroke-width="10" pathLength="4" stroke-dasharray="1"/>`),
};

module.exports = { BROWSER_SCENES, PNG_URL, SCENES, quadrants, svg };
