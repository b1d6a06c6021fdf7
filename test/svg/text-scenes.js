// Text that Chromium lays out as the specification says.

const CURVE = '<path id="p" d="M15 70 Q80 0 145 70" fill="none" pathLength="10"/>';
const HEBREW = 'font-family="DejaVu Sans"';
const VERTICAL = 'font-family="Noto Sans CJK JP" font-size="14" writing-mode="vertical-rl"';

const SCENES = {
  'lists that inner elements override':
    '<text x="10 30 50" y="40" dy="0 5 5 5 5" rotate="0 10 20">A<tspan x="35" rotate="-20">VA</tspan>To</text>',
  'kerning across dx and a change of paint':
    '<text x="10" y="40" dx="0 4">AV<tspan fill="red">AT</tspan>AY office</text>',
  'anchored chunks':
    '<text x="80" y="25" text-anchor="middle">One <tspan font-size="12">small</tspan><tspan x="80" dy="25" text-anchor="end">two</tspan><tspan y="80">on</tspan></text>',
  'white space':
    '<text x="5" y="30">\n a \t<tspan> b </tspan>\n c </text><text x="5" y="70" xml:space="preserve"> a \n b</text>',
  'hidden parts':
    '<text x="5" y="50">a<tspan display="none">bb</tspan>c<tspan visibility="hidden">dd</tspan><a>e</a></text>',
  spacing:
    '<text x="5" y="50" letter-spacing="3" word-spacing="0.5em">fit a <tspan letter-spacing="-1">few</tspan></text>',
  textLength:
    '<text x="10" y="30" textLength="140">ab<tspan fill="red">cd</tspan></text><text x="80" y="70" text-anchor="middle" textLength="140" lengthAdjust="spacingAndGlyphs">ab<tspan fill="red">cd</tspan></text>',
  baselines: ['hanging', 'middle', 'central', 'text-before-edge', 'text-after-edge', 'mathematical']
    .map(
      (name, i) =>
        `<text x="${5 + 26 * i}" y="50" dominant-baseline="${name}">H<tspan font-size="10">x</tspan></text>`,
    )
    .join(''),
  "Graphviz's subscripts":
    '<text x="10" y="50">H</text><text x="26" y="50" baseline-shift="sub">2</text><text x="50" y="50" baseline-shift="super">n</text>',
  shifts:
    '<text x="10" y="50">a<tspan baseline-shift="8">b<tspan baseline-shift="-100%">c</tspan></tspan>d</text>',
  'mixed directions': `<text x="5" y="30" ${HEBREW} font-size="14">ab <tspan fill="red">שלום</tspan> <tspan font-weight="bold">עולם</tspan> 12 c</text><text x="150" y="70" direction="rtl" ${HEBREW}>שלום abc!</text>`,
  'unicode-bidi': `<text x="5" y="30" ${HEBREW}>a <tspan direction="rtl" unicode-bidi="bidi-override">bc<tspan fill="red">de</tspan></tspan> f</text><text x="5" y="70" ${HEBREW}>a <tspan direction="rtl" unicode-bidi="embed">b אב c!</tspan></text>`,
  'Arabic that joins across paints':
    '<text x="20" y="50" font-family="Noto Sans Arabic" font-size="30">مر<tspan fill="red">حب</tspan>ا</text>',
  'marks, syllables and emoji that turn as one':
    '<text x="10" y="50" rotate="20" font-family="Noto Sans, Noto Sans Devanagari">e\u0301x\u0323 कि 👩‍🚀</text>',
  'a path': `${CURVE}<text text-anchor="middle"><textPath href="#p" startOffset="50%">on <tspan dy="-6" fill="red">a</tspan> path</textPath></text>`,
  'a path with a length of its own': `${CURVE}<text><textPath href="#p" startOffset="4">runs off the end</textPath></text>`,
  'vertical lines': `<text x="130" y="8" ${VERTICAL}>「日本、Ab」</text><text x="90" y="50" text-anchor="middle" ${VERTICAL}>語<tspan dx="8">ー</tspan>。</text><text x="40" y="8" writing-mode="tb">Down</text>`,
  'font variants':
    '<text x="5" y="30" font-variant="small-caps">Small</text><text x="5" y="60" style="font-kerning:none;font-variant-ligatures:none">AVA office</text><text x="5" y="90" style="font:italic bold 16px serif;text-transform:uppercase">upper</text>',
  'a gradient on the bounding box':
    '<linearGradient id="g" x2="1" y2="1"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><text x="10" y="40" font-size="36" font-weight="bold" fill="url(#g)">Ab<tspan x="70" y="85">Cd</tspan></text>',
  'a clip path':
    '<clipPath id="c"><text x="10" y="60" font-size="50" rotate="0 20">Ab<tspan>c</tspan></text></clipPath><rect width="160" height="50" clip-path="url(#c)"/>',
};

module.exports = Object.fromEntries(
  Object.entries(SCENES).map(([name, content]) => [
    name,
    `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100" font-family="Noto Sans" font-size="20">${content}</svg>`,
  ]),
);
