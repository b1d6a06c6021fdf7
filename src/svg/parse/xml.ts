// From markup to a tree of elements.

import { SaxesParser } from 'saxes';
import { SkiaError } from '../../base/errors';
import { LIMITS, malformed, overLimit } from './limits';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export type Declaration = readonly [property: string, value: string];

export interface Element {
  /** The local name; for an element of another namespace, a name that matches no SVG one. */
  readonly name: string;
  readonly attributes: Partial<Record<string, string>>;
  readonly parent: Element | null;
  readonly children: Element[];
  /** The children with the text between them. */
  readonly content: (Element | string)[];
  /** The place among its siblings. */
  readonly index: number;
  /** What the cascade gave it, weakest first. */
  declarations: Declaration[];
}

export interface Tree {
  readonly root: Element;
  /** In document order. */
  readonly elements: Element[];
  readonly ids: Map<string, Element>;
}

/** Replaces the entities that the document declares. External ones are never fetched. */
function expandEntities(markup: string): string {
  if (!markup.includes('<!ENTITY')) return markup;
  const entities = new Map<string, string>();
  let bodyStart = 0;
  for (const match of markup.matchAll(
    /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g,
  )) {
    const [whole, name, doubleQuoted, singleQuoted] = match as (string | undefined)[] as [
      string,
      string,
      string?,
      string?,
    ];
    if (!entities.has(name)) entities.set(name, doubleQuoted ?? singleQuoted ?? '\0');
    bodyStart = match.index + whole.length;
  }
  let added = 0;
  const expand = (text: string, depth: number): string =>
    text.replace(
      /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&([\w.:-]+);/g,
      (whole, name?: string) => {
        const value =
          name && !/^(amp|lt|gt|quot|apos)$/.test(name) ? entities.get(name) : undefined;
        if (value === undefined) return whole;
        if (value === '\0')
          throw malformed(`it uses the external entity ${whole}, which is never read`);
        added += value.length + 8;
        if (added > LIMITS.entityText || depth >= LIMITS.entityDepth) {
          throw overLimit(
            `has entities that expand past ${LIMITS.entityText} characters or ${LIMITS.entityDepth} levels`,
          );
        }
        const quoted = value.includes('<')
          ? value
          : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
        return expand(quoted, depth + 1);
      },
    );
  return markup.slice(0, bodyStart) + expand(markup.slice(bodyStart), 0);
}

type Namespaces = Partial<Record<string, string>>;

/** Markup cut from a web page has no namespace declarations, so these two are assumed. */
const ASSUMED: Namespaces = Object.assign(Object.create(null) as Namespaces, {
  '': SVG_NAMESPACE,
  xlink: XLINK_NAMESPACE,
});

function resolveNames(
  tag: string,
  attributes: Element['attributes'],
  outer: Namespaces,
): [name: string, scope: Namespaces] {
  let scope = outer;
  const names = Object.keys(attributes);
  for (const name of names) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    if (scope === outer) scope = Object.create(outer) as Namespaces;
    scope[name.slice(6)] = attributes[name] || SVG_NAMESPACE;
  }
  for (const name of names) {
    if (name.endsWith(':href') && scope[name.slice(0, -5)] === XLINK_NAMESPACE)
      attributes.href ??= attributes[name];
  }
  const colon = tag.indexOf(':');
  if (scope[tag.slice(0, Math.max(0, colon))] === 'http://www.w3.org/1999/xhtml')
    return [`html:${tag.slice(colon + 1)}`, scope];
  const isSvg =
    scope[tag.slice(0, Math.max(0, colon))]?.replace('https:', 'http:') === SVG_NAMESPACE;
  return [isSvg ? tag.slice(colon + 1) : `foreign:${tag}`, scope];
}

export function parseXml(markup: string): Tree {
  const elements: Element[] = [];
  const ids = new Map<string, Element>();
  const open: { element: Element; scope: Namespaces }[] = [];
  const parser = new SaxesParser();
  const addText = (text: string): void => void open.at(-1)?.element.content.push(text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => void open.pop());
  parser.on('opentag', ({ name: tag, attributes }) => {
    if (open.length >= LIMITS.depth) throw overLimit(`nests more than ${LIMITS.depth} levels deep`);
    if (elements.length >= LIMITS.elements)
      throw overLimit(`has more than ${LIMITS.elements} elements`);
    const parent = open.at(-1)?.element ?? null;
    const [name, scope] = resolveNames(tag, attributes, open.at(-1)?.scope ?? ASSUMED);
    const index = parent?.children.length ?? 0;
    const element: Element = {
      name,
      attributes,
      parent,
      index,
      children: [],
      content: [],
      declarations: [],
    };
    parent?.children.push(element);
    parent?.content.push(element);
    elements.push(element);
    open.push({ element, scope });
    const { id } = element.attributes;
    if (id !== undefined && !ids.has(id)) ids.set(id, element);
  });

  // Blanking the declaration forgives space before it and keeps the positions in messages.
  const body = markup.replace(/^\s*<\?xml\s[^>]*>/, (declaration) =>
    declaration.replace(/[^\r\n]/g, ' '),
  );
  if (!/^\s*</.test(body))
    throw malformed('it does not start with a tag. Pass markup or bytes, not a path');
  try {
    parser.write(expandEntities(body)).close();
  } catch (cause) {
    if (cause instanceof SkiaError) throw cause;
    const place = (cause as Error).message.replace(
      /^(\d+):(\d+): (.*?)\.?$/s,
      '$3 at line $1, column $2',
    );
    throw malformed(place, cause);
  }
  const [root] = elements;
  if (root.name !== 'svg')
    throw malformed(`its root is <${root.name.replace('foreign:', '')}>, not SVG's <svg>`);
  return { root, elements, ids };
}
