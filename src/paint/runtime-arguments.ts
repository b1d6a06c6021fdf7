// Checks the uniforms and children given to an SkSL program, and lays them out for Skia.

import { checkFinite, checkInstance, checkInt, checkObject } from '../base/check';
import { rangeError, typeError } from '../base/errors';
import { type ColorLike, toColor4f } from '../css/color-like';
import { M44, Matrix, type Point3Like, type PointLike } from '../geometry';
import { toM44, toPoint, toPoint3 } from '../geometry/convert';
import { FLOAT_MAX, isList } from '../geometry/scalar';
import { native } from '../native/generated/paint/runtime-effect';
import type { Native, NumberList } from '../native/types';
import { Blender } from './blender';
import { ColorFilter } from './color-filter';
import { Shader } from './shader';

/** The type of a uniform; `half` counts as `float`. Also `RuntimeEffect.UniformType`. */
export enum UniformType {
  Float,
  Float2,
  Float3,
  Float4,
  Float2x2,
  Float3x3,
  Float4x4,
  Int,
  Int2,
  Int3,
  Int4,
}

/** What an SkSL program takes as a child. Also `RuntimeEffect.ChildType`. */
export enum ChildType {
  Shader,
  ColorFilter,
  Blender,
}

/** A uniform that a program declares. */
export interface UniformInfo {
  readonly name: string;
  readonly type: UniformType;
  /** The length of an array; otherwise 1. */
  readonly count: number;
  /** In bytes, from the first uniform. */
  readonly offset: number;
  readonly isArray: boolean;
  /** Whether it has `layout(color)`, and so is converted from sRGB to the destination's space. */
  readonly isColor: boolean;
}

/** A child that a program declares. */
export interface ChildInfo {
  readonly name: string;
  readonly type: ChildType;
  readonly index: number;
}

/** One uniform, or one element of an array. Plain numbers fill a matrix column by column. */
export type UniformValue = number | NumberList | PointLike | Point3Like | ColorLike | Matrix | M44;

/** Every uniform by name, or all their numbers in the order of declaration. */
export type Uniforms =
  Readonly<Record<string, UniformValue | readonly UniformValue[]>> | NumberList;

/** What a `uniform shader`, `uniform colorFilter` or `uniform blender` is given. */
export type RuntimeChild = Shader | ColorFilter | Blender;

/** Every child by name, or in the order of declaration. */
export type Children<Child = RuntimeChild> =
  Readonly<Record<string, Child | null>> | readonly (Child | null)[];

type Program = Native<'RuntimeEffect'>;
type ChildRecord = Parameters<typeof native.makeBlender>[2][number];

// The numbers in one element, by UniformType.
const WIDTHS = [1, 2, 3, 4, 4, 9, 16, 1, 2, 3, 4];
const NUMBER_BYTES = 4;

export const uniformsOf = (effect: Program): UniformInfo[] =>
  native.uniforms(effect).map(([name, type, count, offset, isArray, isColor]) => ({
    name,
    type,
    count,
    offset,
    isArray,
    isColor,
  }));

export const childrenOf = (effect: Program): ChildInfo[] =>
  native.children(effect).map(([name, type], index) => ({ name, type, index }));

function checkLength(list: ArrayLike<unknown>, name: string, length: number): unknown[] {
  if (list.length !== length) throw rangeError(`${name}.length`, String(length), list.length);
  return Array.from(list);
}

/** The values for some declarations, from an object that has no other keys. */
function byName(given: object, name: string, declared: readonly { name: string }[]): unknown[] {
  const values = new Map<string, unknown>(Object.entries(checkObject(given, name)));
  const names = new Set(declared.map((item) => item.name));
  for (const key of values.keys()) {
    if (names.has(key)) continue;
    throw rangeError(
      `each key of ${name}`,
      `declared by the program (${[...names].join(', ') || 'none is'})`,
      key,
    );
  }
  return declared.map((item) => values.get(item.name));
}

function elementNumbers(value: unknown, name: string, { type, isColor }: UniformInfo): unknown[] {
  const width = WIDTHS[type];
  if (width === 1) return [value];
  if (isList(value)) return checkLength(value, name, width);
  const canBeColor = type === UniformType.Float3 || type === UniformType.Float4;
  if (canBeColor && (isColor || typeof value === 'string'))
    return toColor4f(value, name).slice(0, width);
  if (type === UniformType.Float4x4 && (value instanceof M44 || value instanceof Matrix))
    return toM44(value, name).getColMajor();
  if (type === UniformType.Float3x3 && value instanceof Matrix) {
    const rows = value.toArray();
    return rows.map((_, i) => rows[(i % 3) * 3 + Math.floor(i / 3)]);
  }
  if (width === 2) return toPoint(value, name).toArray();
  if (width === 3) return toPoint3(value, name).toArray();
  throw typeError(name, `${width} numbers`, value);
}

function uniformNumbers(value: unknown, name: string, uniform: UniformInfo): unknown[] {
  if (!uniform.isArray) return elementNumbers(value, name, uniform);
  if (!isList(value)) throw typeError(name, `an array of ${uniform.count}`, value);
  if (value.length === uniform.count * WIDTHS[uniform.type]) return Array.from(value);
  return checkLength(value, name, uniform.count).flatMap((item, i) =>
    elementNumbers(item, `${name}[${i}]`, uniform),
  );
}

function packUniforms(effect: Program, given: Uniforms): ArrayBuffer {
  const declared = uniformsOf(effect);
  const bytes = new ArrayBuffer(native.uniformSize(effect));
  const floats = new Float32Array(bytes);
  const ints = new Int32Array(bytes);
  const values = isList(given)
    ? checkLength(given, 'uniforms', floats.length)
    : byName(given, 'uniforms', declared);
  declared.forEach((uniform, index) => {
    const name = `uniforms.${uniform.name}`;
    const start = uniform.offset / NUMBER_BYTES;
    const numbers = isList(given)
      ? values.slice(start, start + uniform.count * WIDTHS[uniform.type])
      : uniformNumbers(values[index], name, uniform);
    numbers.forEach((number, i) => {
      if (uniform.type >= UniformType.Int) ints[start + i] = checkInt(number, name);
      else floats[start + i] = checkFinite(number, name, -FLOAT_MAX, FLOAT_MAX);
    });
  });
  return bytes;
}

function childRecord(child: unknown, { name, type }: ChildInfo): ChildRecord {
  if (child === null) return {};
  const path = `children.${name}`;
  if (type === ChildType.Shader) return { shader: checkInstance(child, path, Shader) };
  if (type === ChildType.Blender) return { blender: checkInstance(child, path, Blender) };
  return { colorFilter: checkInstance(child, path, ColorFilter) };
}

/** With `inputType`, the program is for an image filter, and that class may stand in for a shader. */
export function bind(
  effect: Program,
  uniforms: Uniforms | null | undefined,
  children: Children<unknown> | null | undefined,
  inputType?: abstract new (...args: never[]) => Native<'ImageFilter'>,
): { uniforms: ArrayBuffer; children: ChildRecord[] } {
  const declared = childrenOf(effect);
  const given = children ?? (inputType ? declared.map(() => null) : {});
  const values = isList(given)
    ? checkLength(given, 'children', declared.length)
    : byName(given, 'children', declared);
  return {
    uniforms: packUniforms(effect, uniforms ?? {}),
    children: declared.map((info, i) => {
      const child = values[i];
      const isInput = inputType && info.type === ChildType.Shader && child instanceof inputType;
      return isInput ? { imageFilter: child } : childRecord(child, info);
    }),
  };
}
