import { unescape } from 'node:querystring';
import type { Steps } from '../../base/steps';
import type { Cascade, FontFace } from '../parse/cascade';
import { LIMITS, overLimit } from '../parse/limits';
import { INITIAL_STYLE, type Property, type Style } from '../parse/style';
import type { Element, Tree } from '../parse/tree';
import { type Box, parseLength, parseUrl } from '../parse/values';
import type { Cost } from './budget';
import { List, type Node } from './nodes';
import type { Paints } from './paint';
import type { Scene } from './scene';

/** Which side of the viewport a percentage refers to. */
export type Axis = 'x' | 'y' | 'diagonal';

/** Anything with attributes: an element, or a chain of them. */
export interface Attributes {
  get(name: string): string | undefined;
}

const MOST_REMEMBERED = 4096;

/** A map that forgets everything once it is full, so that its size does not follow the document's. */
export class Recent<Key, Value> extends Map<Key, Value> {
  override set(key: Key, value: Value): this {
    if (this.size >= MOST_REMEMBERED) this.clear();
    return super.set(key, value);
  }
}

/** One document being converted; an embedded SVG image is another, in the same scene. */
export interface Conversion {
  readonly tree: Tree;
  readonly scene: Scene;
  readonly cascade: Cascade;
  /** The descriptors of its `@font-face` rules. */
  readonly fontFaces: FontFace[];
  /** The referenced elements that are being converted, and the `use` elements. */
  readonly open: number[];
  readonly definitions: Recent<string, { value: unknown; cost: Cost }>;
  readonly stylesInPlace: Recent<number, Style>;
  readonly paints: Recent<Style, Paints>;
  /** The first element with each `data:` URL, by a sample of it. */
  readonly files: Recent<string, { url: Buffer; element: Element }>;
  readonly convert: (element: Element, parent: Context) => Steps<Node>;
  readonly embed: (file: Uint8Array) => Steps<{ box: Box; node: Node }>;
}

const UNIT_SQUARE = { x: 0, y: 0, width: 1, height: 1 };

/** Everything that converting one element depends on. */
export class Context {
  constructor(
    readonly document: Conversion,
    readonly style: Style,
    readonly viewport: Box,
    /** Whether only outlines matter. */
    readonly clipping = false,
  ) {}

  get scene(): Scene {
    return this.document.scene;
  }

  get fontSize(): number {
    return Number(this.style['font-size']);
  }

  with(changes: Partial<Pick<Context, 'style' | 'viewport' | 'clipping'>>): Context {
    const { style = this.style, viewport = this.viewport, clipping = this.clipping } = changes;
    return new Context(this.document, style, viewport, clipping);
  }

  /** The context of a child, whose conversion is paid for here. */
  enter(element: Element): Context {
    const { document } = this;
    document.scene.spend(1);
    const style = document.cascade.styleOf(element, this.style);
    return style === this.style ? this : new Context(document, style, this.viewport, this.clipping);
  }

  #styleInPlace(element: Element | null): Style {
    if (!element) return INITIAL_STYLE;
    const { stylesInPlace, cascade } = this.document;
    let style = stylesInPlace.get(element.node);
    if (style) return style;
    style = cascade.styleOf(element, this.#styleInPlace(element.parent));
    stylesInPlace.set(element.node, style);
    return style;
  }

  /** The context of a referenced element, which inherits from where it stands. */
  at(element: Element): Context {
    return new Context(this.document, this.#styleInPlace(element), this.viewport);
  }

  *children(element: Element): Steps<Node> {
    const { scene, convert } = this.document;
    const list = new List(scene);
    for (let child = element.firstChild; child; child = child.nextSibling) {
      list.add(yield* convert(child, this));
      if (scene.isDue()) yield;
    }
    return list.finish();
  }

  /**
   * What `build` makes of a referenced element, once for each viewport and `variant`. It is drawn
   * at every reference, so each pays for it. A reference from inside it gives nothing, as in
   * browsers.
   */
  *define<T>(element: Element, build: () => Steps<T>, variant = ''): Steps<T | undefined> {
    if (this.isCircular(element)) return undefined;
    const key = `${element.node} ${this.viewport.width} ${this.viewport.height} ${variant}`;
    return yield* this.once(key, () => this.inside(element, build()));
  }

  /** What `build` made for this key, paid for again, or else what it makes now. */
  *once<T>(key: string, build: () => Steps<T>): Steps<T> {
    const { scene, definitions } = this.document;
    const known = definitions.get(key);
    if (known) {
      scene.repeat(known.cost);
      return known.value as T;
    }
    const measured = scene.measure();
    const value = yield* build();
    definitions.set(key, { value, cost: measured() });
    return value;
  }

  /** Does some work with an element counted as being converted. */
  *inside<T>(element: Element, work: Steps<T>, levels = 1): Steps<T> {
    const { scene, open } = this.document;
    open.push(element.node);
    scene.descend(levels);
    const result = yield* work;
    scene.descend(-levels);
    open.pop();
    return result;
  }

  /** Whether an element is being converted already, in which case it warns. */
  isCircular(element: Element): boolean {
    const isOpen = this.document.open.includes(element.node);
    if (isOpen) this.warnOfCycle();
    return isOpen;
  }

  warnOfCycle(): void {
    this.scene.warn('A circular reference was ignored');
  }

  length(text: string | undefined, axis: Axis): number | undefined {
    const { width, height } = this.viewport;
    const whole =
      axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2;
    return parseLength(text, whole, this.style.basis);
  }

  /** The length in an attribute, unless `override` has CSS's value for it. */
  lengthOf({ tree, node }: Element, name: string, axis: Axis, override = ''): number | undefined {
    if (override) return this.length(override, axis);
    const value = tree.find(node, name);
    if (value < 0) return undefined;
    const number = tree.number(value);
    return Number.isNaN(number) ? this.length(tree.shortText(value), axis) : number;
  }

  /** The rectangle of four attributes or properties, each with a default. */
  box(
    values: Attributes | Partial<Record<Property, string>>,
    [x, y, width, height]: readonly string[],
  ): Box {
    const side = (name: Property, otherwise: string, axis: Axis): number =>
      this.length('get' in values ? values.get(name) : values[name], axis) ??
      this.length(otherwise, axis) ??
      0;
    return {
      x: side('x', x, 'x'),
      y: side('y', y, 'y'),
      width: side('width', width, 'x'),
      height: side('height', height, 'y'),
    };
  }

  /** The context in which lengths are fractions of a bounding box, if `isRelative`. */
  inUnits(isRelative: boolean): Context {
    return isRelative ? this.with({ viewport: UNIT_SQUARE }) : this;
  }

  /** The element that an `href` names, if it is in this document. */
  linked(href: string | undefined): Element | undefined {
    const address = href?.trim();
    if (!address) return undefined;
    if (!address.startsWith('#')) {
      this.scene.warn(
        `The linked resource ${JSON.stringify(address.slice(0, 200))} was not loaded`,
      );
      return undefined;
    }
    const { tree } = this.document;
    return tree.byId(address.slice(1)) ?? tree.byId(unescape(address.slice(1)));
  }

  /** The element that a property's `url()` names, if it is one of these. */
  referenced(value: string, ...names: string[]): Element | undefined {
    const element = value === 'none' ? undefined : this.linked(parseUrl(value)?.url);
    return element && names.includes(element.name) ? element : undefined;
  }

  /** A gradient, pattern or filter with the elements of its kind that its `href` leads through. */
  template(element: Element): Template {
    const chain: Element[] = [];
    const kindOf = ({ name }: Element): string => name.replace(/^(linear|radial)/, '');
    let link: Element | undefined = element;
    for (; link && kindOf(link) === kindOf(element); link = this.linked(link.get('href'))) {
      const { node } = link;
      if (chain.some((other) => other.node === node)) {
        this.warnOfCycle();
        break;
      }
      if (chain.push(link) > LIMITS.depth)
        throw overLimit(`has a chain of more than ${LIMITS.depth} references`);
    }
    this.scene.tire(chain.length);
    return new Template(chain);
  }
}

export class Template implements Attributes {
  constructor(readonly chain: readonly Element[]) {}

  /** The first element that has an attribute. */
  holder(name: string): Element | undefined {
    return this.chain.find((link) => link.has(name));
  }

  get(name: string): string | undefined {
    return this.holder(name)?.get(name);
  }

  /** The element whose children count. */
  get owner(): Element {
    const hasContent = ({ firstChild }: Element): boolean => {
      let child = firstChild;
      while (child && /^(title|desc|metadata)$|:/.test(child.name)) child = child.nextSibling;
      return child !== null;
    };
    return this.chain.find(hasContent) ?? this.chain[0];
  }
}
