import { unescape } from 'node:querystring';
import type { FontFace } from '../parse/cascade';
import { LIMITS, malformed, overLimit } from '../parse/limits';
import { INITIAL_STYLE, type Style, computeStyle } from '../parse/style';
import { type Box, parseLength, parseUrl } from '../parse/values';
import type { Element, Tree } from '../parse/xml';
import type { Node, Scene } from './scene';

/** Which side of the viewport a percentage refers to. */
export type Axis = 'x' | 'y' | 'diagonal';

/** One document being converted; an embedded SVG image is another, in the same scene. */
export interface Conversion {
  readonly tree: Tree;
  readonly scene: Scene;
  /** The descriptors of its `@font-face` rules. */
  readonly fontFaces: FontFace[];
  /** The `use` elements and markers being expanded. */
  readonly expanding: Set<Element>;
  readonly convert: (element: Element, parent: Context) => Node[];
  readonly embed: (file: Uint8Array) => { box: Box; content: Node[] };
}

const stylesInPlace = new WeakMap<Element, Style>();

function styleInPlace(element: Element | null): Style {
  if (!element) return INITIAL_STYLE;
  const style = stylesInPlace.get(element) ?? computeStyle(element, styleInPlace(element.parent));
  stylesInPlace.set(element, style);
  return style;
}

/** Everything that converting one element depends on. */
export class Context {
  /** Whether only outlines matter. */
  clipping = false;
  /** The style that `context-fill` and `context-stroke` refer to. */
  host: Style | undefined;

  constructor(
    readonly document: Conversion,
    readonly style: Style,
    readonly viewport: Box,
  ) {}

  get scene(): Scene {
    return this.document.scene;
  }

  get fontSize(): number {
    return Number(this.style['font-size']);
  }

  with(changes: Partial<Pick<Context, 'style' | 'viewport' | 'clipping' | 'host'>>): Context {
    const { style = this.style, viewport = this.viewport } = changes;
    const context = new Context(this.document, style, viewport);
    context.clipping = changes.clipping ?? this.clipping;
    context.host = changes.host ?? this.host;
    return context;
  }

  /** The context of a child, whose conversion is paid for here. */
  enter(element: Element): Context {
    let size = this.style.variables.size;
    for (const [property, value] of element.declarations)
      size += (property === 'd' ? 0 : 16) + value.length;
    this.scene.spend(1 + (size + (element.attributes.points?.length ?? 0)) / 256);
    return this.with({ style: computeStyle(element, this.style) });
  }

  /** The context of a referenced element, which inherits from where it stands. */
  at(element: Element): Context {
    return this.with({ style: styleInPlace(element), clipping: false });
  }

  children(element: Element): Node[] {
    return element.children.flatMap((child) => this.document.convert(child, this));
  }

  length(text: string | undefined, axis: Axis): number | undefined {
    const { width, height } = this.viewport;
    const whole =
      axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2;
    return parseLength(text, whole, this.style.basis);
  }

  /** The rectangle of four attributes or properties, each with a default. */
  box(values: Element['attributes'] | Style, [x, y, width, height]: readonly string[]): Box {
    const side = (text: string | undefined, otherwise: string, axis: Axis): number =>
      this.length(text, axis) ?? this.length(otherwise, axis) ?? 0;
    return {
      x: side(values.x, x, 'x'),
      y: side(values.y, y, 'y'),
      width: side(values.width, width, 'x'),
      height: side(values.height, height, 'y'),
    };
  }

  /** The context in which lengths are fractions of a bounding box, unless `units` says otherwise. */
  inUnits(units: string | undefined): Context {
    return units === 'userSpaceOnUse'
      ? this
      : this.with({ viewport: { x: 0, y: 0, width: 1, height: 1 } });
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
    const { ids } = this.document.tree;
    return ids.get(address.slice(1)) ?? ids.get(unescape(address.slice(1)));
  }

  /** The element that a property's `url()` names, if it is one of these. */
  referenced(value: string, ...names: string[]): Element | undefined {
    const element = value === 'none' ? undefined : this.linked(parseUrl(value)?.url);
    return element && names.includes(element.name) ? element : undefined;
  }

  /** A gradient's, pattern's or filter's attributes and content, completed from its `href` chain. */
  template(
    element: Element,
    hasContent: (link: Element) => boolean,
  ): { attributes: Element['attributes']; owner: Element } {
    const chain: Element[] = [];
    for (let link: Element | undefined = element; link; link = this.linked(link.attributes.href)) {
      if (chain.includes(link))
        throw malformed(`the <${link.name}> "${link.attributes.id ?? ''}" refers to itself`);
      if (chain.push(link) > LIMITS.depth)
        throw overLimit(`has a chain of more than ${LIMITS.depth} references`);
    }
    const attributes = Object.assign(
      {},
      ...chain.map((link) => link.attributes).reverse(),
    ) as Element['attributes'];
    return { attributes, owner: chain.find(hasContent) ?? element };
  }
}
