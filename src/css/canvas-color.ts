import { type CssColor, readCssColor } from './color';
import { keywordOf, parseCss, rewrite } from './tokens';

export type { CssColor };

export const BLACK: CssColor = { rgba: [0, 0, 0, 1], clipped: [0, 0, 0, 1] };
export const TRANSPARENT: CssColor = { rgba: [0, 0, 0, 0], clipped: [0, 0, 0, 0] };

// There is no document or desktop to ask, so these are the colours of a plain light theme.
const SYSTEM_COLORS: Record<string, string> = {
  '#000':
    'currentcolor canvastext buttontext fieldtext marktext captiontext infotext menutext ' +
    'windowtext buttonborder activeborder inactiveborder threeddarkshadow threedhighlight ' +
    'threedlightshadow threedshadow windowframe',
  '#fff':
    'canvas field highlighttext selecteditemtext accentcolortext activecaption appworkspace ' +
    'background inactivecaption infobackground menu scrollbar window',
  '#efefef': 'buttonface buttonhighlight buttonshadow threedface',
  '#808080': 'graytext inactivecaptiontext',
  '#0075ff': 'highlight selecteditem accentcolor',
  '#00e': 'linktext',
  '#551a8b': 'visitedtext',
  '#f00': 'activetext',
  '#ff0': 'mark',
};

const systemColor = (word: string): string | undefined =>
  Object.keys(SYSTEM_COLORS).find((hex) => SYSTEM_COLORS[hex].split(' ').includes(word));

/** Reads a CSS colour, in which `currentcolor` is black. */
export function parseColor(text: string): CssColor | undefined {
  const color = readCssColor(text);
  if (color || text.length > 256) return color;
  const resolved = rewrite(parseCss(text), (node) => systemColor(keywordOf(node)));
  return resolved === text ? undefined : readCssColor(resolved);
}

/** Writes a colour as the attributes of a context give it back. */
export function serializeColor({ rgba, modern }: CssColor): string {
  if (modern) return modern;
  const [red, green, blue, alpha] = rgba.map((channel) => Math.round(channel * 255));
  if (alpha === 255) return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
  const short = Math.round(alpha / 2.55) / 100;
  const opacity = Math.round(short * 255) === alpha ? short : Math.round(alpha / 0.255) / 1000;
  return `rgba(${red}, ${green}, ${blue}, ${opacity})`;
}
