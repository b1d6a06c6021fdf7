// Each filter primitive that works on other results, or makes its own from numbers.

import { hueRotation, saturation } from '../../css/filter';
import { BlendMode } from '../../paint/blend-mode';
import { TileMode } from '../../paint/tile-mode';
import { parseColor } from '../parse/style';
import { type Box, parseNumberList } from '../parse/values';
import type { Element } from '../parse/xml';
import { blendModeOf } from '../../paint/css-blend-modes';
import type { Bounds } from './bounds';
import type { Context } from './context';
import { Op, type Step, crop, inSpace, step } from './filter-steps';
import { colorOf } from './servers';

/** One primitive being converted. */
export interface Primitive {
  readonly element: Element;
  readonly context: Context;
  readonly isLinear: boolean;
  /** Its subregion, before that is cut to the filter's region. */
  readonly area: Bounds;
  /** What the unit square of its numbers is in user space. */
  readonly unit: Box;
  /** The inputs, in its colour space, and their subregions. */
  readonly inputs: readonly Step[];
  readonly inputAreas: readonly Bounds[];
}

type Maker = (primitive: Primitive, make: Make) => Step;
/** Writes a step on the primitive's inputs, unless it is given others. */
type Make = (op: Op, numbers?: readonly number[], inputs?: readonly Step[]) => Step;

function numberOf(element: Element, name: string, otherwise: number): number {
  const numbers = parseNumberList(element.get(name));
  return numbers.length === 1 ? numbers[0] : otherwise;
}

/** One number for both directions, or one for each. */
function pairOf(element: Element, name: string, otherwise: number): [number, number] {
  const numbers = parseNumberList(element.get(name));
  const [x = otherwise, y = x] = numbers.length > 2 ? [] : numbers;
  return [x, y];
}

function sizesOf({ element, unit }: Primitive, name: string, otherwise: number): number[] {
  const [x, y] = pairOf(element, name, otherwise);
  return x < 0 || y < 0 ? [0, 0] : [x * unit.width, y * unit.height];
}

const offsetOf = ({ element, unit }: Primitive, otherwise: number): number[] => [
  numberOf(element, 'dx', otherwise) * unit.width,
  numberOf(element, 'dy', otherwise) * unit.height,
];

const EDGE_MODES = new Map(
  Object.entries({ duplicate: TileMode.Clamp, wrap: TileMode.Repeat, none: TileMode.Decal }),
);

/** The input, continued past its edges as `edgeMode` says. */
function extended(
  { element, context, inputs, inputAreas }: Primitive,
  otherwise: TileMode,
): Step[] {
  const mode = EDGE_MODES.get(element.get('edgeMode') ?? '') ?? otherwise;
  return [
    mode === TileMode.Decal ? inputs[0] : crop(context.scene, inputs[0], inputAreas[0], mode),
  ];
}

const OPERATORS = new Map(
  Object.entries({
    in: BlendMode.SrcIn,
    out: BlendMode.SrcOut,
    atop: BlendMode.SrcATop,
    xor: BlendMode.Xor,
    lighter: BlendMode.Plus,
  }),
);

const feComposite: Maker = ({ element }, make) => {
  const operator = element.get('operator') ?? '';
  if (operator !== 'arithmetic')
    return make(Op.Blend, [OPERATORS.get(operator) ?? BlendMode.SrcOver]);
  return make(
    Op.Arithmetic,
    ['k1', 'k2', 'k3', 'k4'].map((name) => numberOf(element, name, 0)),
  );
};

const LUMINANCE_TO_ALPHA = [...new Array<number>(15).fill(0), 0.2125, 0.7154, 0.0721, 0, 0];

const feColorMatrix: Maker = ({ element, inputs }, make) => {
  const type = element.get('type');
  if (type === 'luminanceToAlpha') return make(Op.Matrix, LUMINANCE_TO_ALPHA);
  if (type === 'saturate')
    return make(Op.Matrix, saturation(Math.max(0, numberOf(element, 'values', 1))));
  if (type === 'hueRotate') return make(Op.Matrix, hueRotation(numberOf(element, 'values', 0)));
  const values = parseNumberList(element.get('values'));
  return values.length === 20 ? make(Op.Matrix, values) : inputs[0];
};

function transferOf(element: Element | undefined): (value: number) => number {
  const type = element?.get('type');
  const table = parseNumberList(element?.get('tableValues'));
  const last = table.length - 1;
  if (type === 'discrete' && last >= 0)
    return (value) => table[Math.min(last, Math.floor(value * table.length))];
  if (type === 'table' && last >= 0) {
    return (value) => {
      const below = Math.floor(value * last);
      return (
        table[below] + (value * last - below) * (table[Math.min(last, below + 1)] - table[below])
      );
    };
  }
  if (!element || (type !== 'linear' && type !== 'gamma')) return (value) => value;
  const scale = numberOf(element, type === 'linear' ? 'slope' : 'amplitude', 1);
  const offset = numberOf(element, type === 'linear' ? 'intercept' : 'offset', 0);
  const exponent = type === 'linear' ? 1 : numberOf(element, 'exponent', 1);
  return (value) => scale * value ** exponent + offset;
}

const feComponentTransfer: Maker = ({ element }, make) => {
  const { children } = element;
  const tables: number[] = [];
  for (const channel of 'ARGB') {
    const transfer = transferOf(children.findLast(({ name }) => name === `feFunc${channel}`));
    for (let byte = 0; byte < 256; byte++) tables.push(transfer(byte / 255));
  }
  return make(Op.Table, tables);
};

/** Skia's limit. */
const LARGEST_KERNEL = 256;

const feConvolveMatrix: Maker = (primitive, make) => {
  const { element, context, inputs } = primitive;
  const [width, height] = pairOf(element, 'order', 3).map(Math.trunc);
  const kernel = parseNumberList(element.get('kernelMatrix'));
  const x = Math.trunc(numberOf(element, 'targetX', width >> 1));
  const y = Math.trunc(numberOf(element, 'targetY', height >> 1));
  if (kernel.length !== width * height || x < 0 || y < 0 || x >= width || y >= height)
    return make(Op.Empty, [], []);
  if (kernel.length > LARGEST_KERNEL) {
    context.scene.warn(`An <feConvolveMatrix> of more than ${LARGEST_KERNEL} entries was ignored`);
    return inputs[0];
  }
  const sum = Math.round(1e6 * kernel.reduce((total, entry) => total + entry)) / 1e6;
  const divisor = numberOf(element, 'divisor', 0) || sum || 1;
  const bias = numberOf(element, 'bias', 0);
  const convolvesAlpha = Number(element.get('preserveAlpha') !== 'true');
  const numbers = [width, height, x, y, 1 / divisor, bias, convolvesAlpha, ...kernel.reverse()];
  return make(Op.Convolve, numbers, extended(primitive, TileMode.Clamp));
};

/** Later octaves change no 8-bit value. */
const MOST_OCTAVES = 10;

const feTurbulence: Maker = ({ element, area }, make) => {
  const frequencies = pairOf(element, 'baseFrequency', 0);
  const octaves = Math.max(
    0,
    Math.min(MOST_OCTAVES, Math.trunc(numberOf(element, 'numOctaves', 1))),
  );
  const { width, height } = area.box;
  return make(Op.Turbulence, [
    ...(Math.min(...frequencies) < 0 ? [0, 0] : frequencies),
    octaves,
    Math.trunc(numberOf(element, 'seed', 0)) % 2 ** 31,
    Number(element.get('type') === 'fractalNoise'),
    ...(element.get('stitchTiles') === 'stitch' ? [width, height] : [0, 0]),
  ]);
};

const LIGHTS = ['feDistantLight', 'fePointLight', 'feSpotLight'];

/** A position or a direction, what it points at, and the falloff and the angle of its cone. */
function lightOf(light: Element, unit: Box): number[] {
  const radians = (name: string): number => (numberOf(light, name, 0) * Math.PI) / 180;
  const point = (x: string, y: string, z: string): number[] => [
    unit.x + numberOf(light, x, 0) * unit.width,
    unit.y + numberOf(light, y, 0) * unit.height,
    (numberOf(light, z, 0) * Math.hypot(unit.width, unit.height)) / Math.SQRT2,
  ];
  const [azimuth, elevation] = [radians('azimuth'), radians('elevation')];
  const flat = Math.cos(elevation);
  const direction = [Math.cos(azimuth) * flat, Math.sin(azimuth) * flat, Math.sin(elevation)];
  const falloff = numberOf(light, 'specularExponent', 1);
  return [
    ...(light.name === LIGHTS[0] ? direction : point('x', 'y', 'z')),
    ...point('pointsAtX', 'pointsAtY', 'pointsAtZ'),
    falloff > 0 ? falloff : 1,
    Math.min(90, Math.abs(numberOf(light, 'limitingConeAngle', 90))),
  ];
}

const lighting: Maker = ({ element, context: { style }, isLinear, unit, area }, make) => {
  const light = element.children.find(({ name }) => LIGHTS.includes(name));
  if (!light) return make(Op.Empty, [], []);
  const isSpecular = element.name === 'feSpecularLighting';
  return make(Op.Light, [
    LIGHTS.indexOf(light.name),
    ...lightOf(light, unit),
    ...inSpace(parseColor(style['lighting-color'], style) ?? [1, 1, 1, 1], isLinear).slice(0, 3),
    numberOf(element, 'surfaceScale', 1),
    Math.max(0, numberOf(element, isSpecular ? 'specularConstant' : 'diffuseConstant', 1)),
    isSpecular ? Math.max(1, Math.min(128, numberOf(element, 'specularExponent', 1))) : 0,
    ...area.edges,
  ]);
};

function channelOf(element: Element, name: string): number {
  const index = ['R', 'G', 'B'].indexOf(element.get(name) ?? '');
  return index < 0 ? 3 : index;
}

/** The attributes that name each one's inputs, and what makes its result. */
export const PRIMITIVES = new Map<string, [inputs: string[], Maker]>(
  Object.entries({
    feBlend: [
      ['in', 'in2'],
      ({ element }, make) => make(Op.Blend, [blendModeOf(element.get('mode'))]),
    ],
    feColorMatrix: [['in'], feColorMatrix],
    feComponentTransfer: [['in'], feComponentTransfer],
    feComposite: [['in', 'in2'], feComposite],
    feConvolveMatrix: [['in'], feConvolveMatrix],
    feDiffuseLighting: [['in'], lighting],
    feDisplacementMap: [
      ['in', 'in2'],
      ({ element, unit }, make) =>
        make(Op.Displace, [
          channelOf(element, 'xChannelSelector'),
          channelOf(element, 'yChannelSelector'),
          (numberOf(element, 'scale', 0) * (unit.width + unit.height)) / 2,
        ]),
    ],
    feDropShadow: [
      ['in'],
      (primitive, make) =>
        make(Op.Shadow, [
          ...offsetOf(primitive, 2),
          ...sizesOf(primitive, 'stdDeviation', 2),
          ...inSpace(colorOf(primitive.context.style, 'flood'), primitive.isLinear),
        ]),
    ],
    feFlood: [[], ({ context }, make) => make(Op.Flood, colorOf(context.style, 'flood'))],
    feGaussianBlur: [
      ['in'],
      (primitive, make) =>
        make(Op.Blur, sizesOf(primitive, 'stdDeviation', 0), extended(primitive, TileMode.Decal)),
    ],
    feMerge: [[], (_, make) => make(Op.Merge)],
    feMorphology: [
      ['in'],
      (primitive, make) =>
        make(Op.Morphology, [
          ...sizesOf(primitive, 'radius', 0),
          Number(primitive.element.get('operator') === 'dilate'),
        ]),
    ],
    feOffset: [['in'], (primitive, make) => make(Op.Offset, offsetOf(primitive, 0))],
    feSpecularLighting: [['in'], lighting],
    feTile: [
      ['in'],
      ({ inputAreas, area }, make) => make(Op.Tile, [...inputAreas[0].edges, ...area.edges]),
    ],
    feTurbulence: [[], feTurbulence],
  } satisfies Record<string, [string[], Maker]>),
);

export const convertPrimitive = (maker: Maker, primitive: Primitive): Step =>
  maker(primitive, (op, numbers, inputs = primitive.inputs) =>
    step(primitive.context.scene, op, inputs, numbers),
  );
