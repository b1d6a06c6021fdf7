// The simplified document that the addon builds Skia's SVG nodes from: no styles, units or `use`,
// and no cycles. binding/svg/scene.cpp reads it, and binding/svg/nodes.h adds to SVG's elements.

import type { Resource } from '../../base/resource';
import { type Color4f, toArgb } from '../../css/color-like';
import { type Affine, IDENTITY } from '../../geometry/affine';
import { EmbeddedImages } from '../../image/embedded';
import type { Path } from '../../path/path';
import type { TextBlob } from '../../text/blob/text-blob';
import { LIMITS, overLimit } from '../parse/limits';
import type { Box } from '../parse/values';

export type Attributes = Record<string, string | number | undefined>;

export interface Node {
  tag: string;
  attributes: Attributes;
  children: Node[];
}

export const node = (tag: string, attributes: Attributes = {}, children: Node[] = []): Node => ({
  tag,
  attributes,
  children,
});

export const matrixText = (matrix: Affine): string => `matrix(${matrix.join(' ')})`;

export const hexColor = (color: Color4f): string =>
  `#${(toArgb(color) & 0xffffff).toString(16).padStart(6, '0')}`;

export function transformed(matrix: Affine, children: Node[]): Node[] {
  if (matrix === IDENTITY || children.length === 0) return children;
  return matrix.every((value) => Number.isFinite(Math.fround(value)))
    ? [node('g', { transform: matrixText(matrix) }, children)]
    : [];
}

export const cropped = (box: Box, children: Node[]): Node[] => [node('crop', { ...box }, children)];

interface Definition {
  id: string;
  work: number;
  depth: number;
}

/** Collects what nodes refer to, and keeps the whole within the limits. */
export class Scene {
  readonly images = new EmbeddedImages();
  /** What each data URL has become. */
  readonly files = new Map<string, number | Uint8Array>();
  readonly paths: Path[] = [];
  /** What else to dispose once the picture is recorded. */
  readonly temporaries: Resource[] = [];
  readonly blobs: TextBlob[] = [];

  readonly #warnings = new Set<string>();
  readonly #definitions: Node[] = [];
  /** Null while a definition is being built. */
  readonly #defined = new Map<unknown, Definition | null>();
  #allowance: number = LIMITS.work;
  #work = 0;
  #depth = 0;
  #deepest = 0;

  get warnings(): string[] {
    return [...this.#warnings];
  }

  readonly warn = (message: string): void => {
    if (this.#warnings.size < 100) this.#warnings.add(message);
  };

  /** A larger document may draw more. */
  allow(work: number): void {
    this.#allowance = Math.min(LIMITS.maxWork, this.#allowance + work);
  }

  spend(work: number): void {
    this.#work += work;
    if (this.#work > this.#allowance)
      throw overLimit(
        `expands to more than ${Math.floor(this.#allowance)} elements, counting references and dashes`,
      );
  }

  #reach(depth: number): void {
    if (depth > LIMITS.depth)
      throw overLimit(
        `nests more than ${LIMITS.depth} levels deep, counting references and layers`,
      );
    this.#deepest = Math.max(this.#deepest, depth);
  }

  nested<T>(levels: number, build: () => T): T {
    this.#reach((this.#depth += levels));
    const result = build();
    this.#depth -= levels;
    return result;
  }

  /**
   * A `url()` for the node that `build` makes once for each key. Skia draws it at every reference,
   * so each pays for it. A reference from inside the node itself gives nothing, as in browsers.
   */
  define(key: unknown, build: () => Node): string | undefined {
    let definition = this.#defined.get(key);
    if (definition === null) {
      this.warn('A circular reference was ignored');
      return undefined;
    }
    if (definition) {
      this.spend(definition.work);
      this.#reach(this.#depth + definition.depth);
    } else {
      const [work, deepest] = [this.#work, this.#deepest];
      this.#deepest = this.#depth;
      this.#defined.set(key, null);
      const built = this.nested(1, build);
      const id = (built.attributes.id = `d${this.#definitions.push(built)}`);
      definition = { id, work: this.#work - work, depth: this.#deepest - this.#depth };
      this.#defined.set(key, definition);
      this.#deepest = Math.max(deepest, this.#deepest);
    }
    return `url(#${definition.id})`;
  }

  /** Each node is its tag, its attributes' names and values, an empty field, its children and another. */
  serialize(content: Node[]): string {
    const fields: (string | number)[] = [];
    const write = ({ tag, attributes, children }: Node): void => {
      fields.push(tag);
      for (const name in attributes) {
        const value = attributes[name];
        if (value !== undefined) fields.push(name, value);
      }
      fields.push('');
      children.forEach(write);
      fields.push('');
    };
    write(node('g', {}, [node('defs', {}, this.#definitions), ...content]));
    // XML cannot contain this character.
    return fields.join('\0') + '\0';
  }

  dispose(): void {
    this.images.dispose();
    for (const resource of [...this.paths, ...this.temporaries]) resource.dispose();
  }
}
