// Sources for Mermaid, and labels in the forms that draw.io exports.

const FLOWCHART = `flowchart LR
  A[Plain label] -->|yes| B{Is it<br>ready?}
  B -- not yet --> C["A long label that has to be wrapped over several lines to fit in its box"]
  B --> D["\`**Bold** and *italic*
  in Markdown\`"]
  subgraph Group title
    D --> E(R&D <b>2030</b> 日本語)
  end
  style A color:#c00,font-size:20px
  classDef loud fill:#036,color:#fff,font-weight:bold
  class E loud`;

/** Each is a theme and a source. */
const MERMAID = {
  flowchart: ['default', FLOWCHART],
  'dark flowchart': ['dark', FLOWCHART],
  class: [
    'default',
    `classDiagram
      Animal <|-- Duck : extends
      Animal "1" --> "many" Egg
      class Animal {
        <<abstract>>
        +List~int~ ages
        +count() int$
        +mate()*
      }
      note for Duck "can fly<br>can swim"`,
  ],
  state: [
    'dark',
    `stateDiagram-v2
      direction LR
      [*] --> Still
      Still --> Moving : push
      state Moving {
        Slow --> Fast
      }
      note right of Still : Nothing happens`,
  ],
  er: [
    'forest',
    `erDiagram
      CUSTOMER ||--o{ ORDER : places
      CUSTOMER {
        string name PK "The full name"
        int age
      }`,
  ],
  mindmap: [
    'default',
    `mindmap
      root((Ideas))
        Origins
          A long history of popular use in many fields
        id["\`**Tools** of the trade\`"]`,
  ],
  journey: [
    'default',
    `journey
      title My day
      section Go to work
        Make a large pot of tea for everyone: 5: Me
        Go upstairs: 3: Me, Cat`,
  ],
};

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"';
const FONT = "font-size: 12px; font-family: 'Noto Sans';";

/** A label as draw.io has written it since 2020, in a box of 120 by 80. */
function flexLabel(
  html,
  { across = 'center', down = 'center', wraps = true, outer = '', inner = '' } = {},
) {
  const flex = { left: 'flex-start', top: 'flex-start', right: 'flex-end', bottom: 'flex-end' };
  const top = { top: 7, center: 40, bottom: 77 }[down];
  return `<switch><foreignObject style="overflow: visible; text-align: left;" width="100%" height="100%" ${FEATURE}>
    <div ${XHTML} style="display: flex; align-items: unsafe ${flex[down] ?? down}; justify-content: unsafe ${flex[across] ?? across}; width: ${wraps ? 118 : 1}px; height: 1px; padding-top: ${top}px; margin-left: ${wraps ? 1 : 60}px;"><div style="box-sizing: border-box; font-size: 0; text-align: ${across}; ${outer}"><div style="display: inline-block; ${FONT} color: light-dark(#000000, #ffffff); line-height: 1.2; white-space: ${wraps ? 'normal; word-wrap: normal' : 'nowrap'}; ${inner}">${html}</div></div></div>
    </foreignObject><text x="60" y="44">Fallback...</text></switch>`;
}

/** A label as it wrote it before, measured by the browser that exported it. */
const measuredLabel = (html, width) =>
  `<g transform="translate(${60 - width / 2},12)"><switch><foreignObject style="overflow:visible;" width="${width}" height="26" ${FEATURE}><div ${XHTML} style="display: inline-block; ${FONT} color: rgb(0, 0, 0); line-height: 1.2; vertical-align: top; width: ${width}px; white-space: normal; overflow-wrap: normal; text-align: center;"><div ${XHTML} style="display:inline-block;text-align:inherit;text-decoration:inherit;">${html}</div></div></foreignObject><text>[Not supported by viewer]</text></switch></g>`;

const LONG = 'A label that is long enough to be wrapped';
const TOP_LEFT = { across: 'left', down: 'top' };

const DRAW_IO_LABELS = {
  plain: flexLabel('Plain'),
  wrapped: flexLabel(LONG),
  'top left': flexLabel(LONG, TOP_LEFT),
  'bottom right': flexLabel(LONG, { across: 'right', down: 'bottom' }),
  'one long word': flexLabel('An Incomprehensibilitiesque word'),
  'a word that is cut': flexLabel('An Incomprehensibilitiesque word', {
    outer: 'width: 100px',
    inner: 'display: block; overflow-wrap: break-word',
  }),
  'on an edge': flexLabel('Edge<br/>label text', {
    wraps: false,
    inner:
      'background-color: light-dark(#ffee88, var(--ge-dark-color, #121212)); border: 1px solid #c00;',
  }),
  styles: flexLabel(
    '<b>Bold</b> <i>italic</i> <u>under</u> <strike>struck</strike> H<sub>2</sub>O x<sup>2</sup>',
  ),
  'font tags': flexLabel(
    '<font color="#ff0000" face="Noto Serif" style="font-size: 20px;">Big</font> <font size="1" color="blue">small</font> <span style="background-color: rgb(0, 255, 0);">marked</span>',
  ),
  blocks: flexLabel(
    'One<div>Two</div><div><br/></div><div style="text-align: right"><span>Four<br/></span></div>',
  ),
  bullets: flexLabel('<ul><li>First</li><li>Second<ul><li>Inner</li></ul></li></ul>', {
    across: 'left',
  }),
  numbers: flexLabel('<ol start="9"><li>Nine</li><li>Ten is a long item</li></ol>', {
    across: 'left',
  }),
  heading: flexLabel(`<h1 style="margin-top: 0px;">Title</h1><p>${LONG}</p>`, {
    ...TOP_LEFT,
    outer: 'max-height: 68px; overflow: hidden;',
  }),
  'UML class': flexLabel(
    '<p style="margin:0px;margin-top:4px;text-align:center;"><b>Class</b></p><hr size="1" style="border-style:solid;"/><p style="margin:0px;margin-left:4px;">+ field: Type</p>',
    {
      ...TOP_LEFT,
      outer: 'width: 118px; height: 70px; overflow: hidden;',
      inner: 'width: 100%; height: 100%;',
    },
  ),
  translucent: flexLabel('Half there', {
    inner: 'opacity: 0.5; font-weight: bold; font-size: 20px',
  }),
  Japanese: flexLabel('日本語の長い文章を、ここで折り返します。'),
  'right to left': flexLabel(
    '<div dir="rtl" align="right" style="font-family: DejaVu Sans">שלום <b>עולם</b> abc גדול מאוד ורחב ידיים!</div>',
  ),
  preformatted: flexLabel('<pre style="margin:0;font-size:12px">if (a)\n  b();</pre>', TOP_LEFT),
  justified: flexLabel(`<p style="text-align: justify; line-height: 150%">${LONG}</p>`),
  'older export': measuredLabel(`${LONG}<br/><b>in&#160;bold</b>`, 100),
};

/** A file with one label in a box. */
const drawIoFile = (label) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100" viewBox="-0.5 -0.5 160 100" style="background: transparent; color-scheme: light dark;"><g transform="translate(20 10)"><rect width="120" height="80" fill="#dae8fc" stroke="#6c8ebf"/><g transform="translate(-0.5 -0.5)">${label}</g></g><switch><g ${FEATURE}/><a><text y="20">Text is not SVG - cannot display</text></a></switch></svg>`;

module.exports = { DRAW_IO_LABELS, MERMAID, drawIoFile };
