// The `filter` property: `filter` elements, with the results that flow between their primitives,
// and CSS's functions.

import type { Steps } from '../../base/steps';
import { type FilterStep, filterStep } from '../../css/filter';
import { parseCss, urlOf } from '../../css/tokens';
import { IDENTITY } from '../../geometry/affine';
import { LIMITS, overLimit } from '../parse/limits';
import { parseColor } from '../parse/style';
import { translation, unitSquareTo } from '../parse/transforms';
import type { Box } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds } from './bounds';
import type { Context } from './context';
import { Op, type Step, crop, step } from './filter-steps';
import { embedded, fitted } from './images';
import { NOTHING, type Node, filtered, invisible, transformed } from './nodes';
import { Rounded } from './outlines';
import { paintsOf } from './paint';
import { PRIMITIVES, convertPrimitive } from './primitives';
import { isRelative } from './servers';
import { painted } from './shapes';

interface Result {
  readonly step: Step;
  readonly isLinear: boolean;
  /** Its subregion. A standard input has none, and fills the filter's region. */
  readonly area?: Bounds;
}

const ALPHA_ONLY = [...new Array<number>(18).fill(0), 1, 0];
const UNIT: Box = { x: 0, y: 0, width: 1, height: 1 };
/** These give the same result in either colour space, and so keep that of their input. */
const INDIFFERENT = /^fe(Offset|Tile|Flood|Image)$/;

/** One use of a `filter` element. */
class Graph {
  readonly #results = new Map<string, Result>();
  #last: Result;

  constructor(
    private readonly user: Context,
    private readonly box: Bounds,
    private readonly region: Bounds,
    private readonly isRelative: boolean,
  ) {
    this.#last = { step: step(user.scene, Op.Source), isLinear: false };
    this.#results.set('SourceGraphic', this.#last);
  }

  #inSpace(result: Result, isLinear: boolean): Step {
    if (result.isLinear === isLinear) return result.step;
    return step(this.user.scene, isLinear ? Op.ToLinear : Op.ToSrgb, [result.step]);
  }

  /** The last result, in sRGB. */
  get output(): Step {
    return this.#inSpace(this.#last, false);
  }

  #picture({ ref }: Node, area: Bounds): Step {
    return step(this.user.scene, Op.Picture, [], area.edges, ref);
  }

  *#standardInput(name: string): Steps<Step | undefined> {
    const { user, region } = this;
    const { scene } = user;
    if (name === 'SourceAlpha') return step(scene, Op.Matrix, [step(scene, Op.Source)], ALPHA_ONLY);
    if (name === 'BackgroundImage' || name === 'BackgroundAlpha') {
      scene.warn(`The filter input ${name} is not supported`);
      return step(scene, Op.Empty);
    }
    if (name !== 'FillPaint' && name !== 'StrokePaint') return undefined;
    const fill = name === 'FillPaint' ? user.style.fill : user.style.stroke;
    const style = { ...user.style, fill, 'fill-opacity': '1', stroke: 'none' };
    const paints = yield* paintsOf(user.with({ style }), this.box);
    return this.#picture(painted(scene, new Rounded(region, 0, 0).write(scene), paints, 0), region);
  }

  *#input(name = ''): Steps<Result> {
    const known = this.#results.get(name);
    if (known) return known;
    const standard = yield* this.#standardInput(name);
    return standard ? { step: standard, isLinear: false } : this.#last;
  }

  #subregion(element: Element, context: Context, inputs: readonly Result[]): Bounds {
    const fillsRegion = inputs.length === 0 || element.name === 'feTile';
    const union = inputs.reduce((all, { area }) => all.join(area ?? this.region), new Bounds());
    const usual = (fillsRegion ? this.region : union).box;
    const units = context.inUnits(this.isRelative);
    const unit = this.isRelative ? this.box.box : UNIT;
    const side = (name: keyof Box, axis: 'x' | 'y', start = 0): number => {
      const length = units.lengthOf(element, name, axis);
      return length === undefined
        ? usual[name]
        : start + length * (axis === 'x' ? unit.width : unit.height);
    };
    const [x, y] = [side('x', 'x', unit.x), side('y', 'y', unit.y)];
    return Bounds.of({ x, y, width: side('width', 'x'), height: side('height', 'y') });
  }

  *#image(element: Element, context: Context, area: Bounds): Steps<Node> {
    const target = yield* embedded(element, context);
    if (!target) return NOTHING;
    if ('box' in target) return fitted(target, area.box, element, context);
    const build = (): Steps<Node> =>
      context.document.convert(target, context.at(target.parent ?? target));
    const node = yield* context.define(target, build, 'picture');
    return transformed(context.scene, translation(area.left, area.top), node ?? NOTHING);
  }

  *add(element: Element, context: Context): Steps {
    const { name } = element;
    const [attributes = [], maker] = PRIMITIVES.get(name) ?? [];
    const names = attributes.map((attribute) => element.get(attribute));
    for (const child of name === 'feMerge' ? element.children : [])
      if (child.name === 'feMergeNode') names.push(child.get('in'));
    const inputs: Result[] = [];
    for (const input of names) inputs.push(yield* this.#input(input));

    if (element.has('kernelUnitLength')) context.scene.warn('kernelUnitLength is not supported');
    const area = this.#subregion(element, context, inputs);
    const visible = area.within(this.region);
    const isLinear = INDIFFERENT.test(name)
      ? (inputs.at(0)?.isLinear ?? false)
      : context.style['color-interpolation-filters'] === 'linearRGB';
    const made = maker
      ? convertPrimitive(maker, {
          element,
          context,
          isLinear,
          area,
          unit: this.isRelative ? this.box.box : UNIT,
          inputs: inputs.map((input) => this.#inSpace(input, isLinear)),
          inputAreas: inputs.map((input) => input.area ?? this.region),
        })
      : this.#picture(yield* this.#image(element, context, area), visible);
    this.#last = { step: crop(context.scene, made, visible), isLinear, area };
    const result = element.get('result');
    if (result) this.#results.set(result, this.#last);
  }
}

function* withFilterElement(element: Element, user: Context, node: Node): Steps<Node> {
  const { scene } = user;
  const template = user.template(element);
  const relative = isRelative(template.get('filterUnits'), true);
  const stated = user.at(element).inUnits(relative).box(template, ['-10%', '-10%', '120%', '120%']);
  const region = Bounds.of(stated).mapped(relative ? unitSquareTo(node.box.box) : IDENTITY);
  if (!region.hasArea) return invisible(node.box);

  const graph = new Graph(
    user,
    node.box,
    region,
    isRelative(template.get('primitiveUnits'), false),
  );
  let count = 0;
  for (let child = template.owner.firstChild; child; child = child.nextSibling) {
    scene.spend(1);
    if (scene.isDue()) yield;
    if (!PRIMITIVES.has(child.name) && child.name !== 'feImage') continue;
    if (++count > LIMITS.depth)
      throw overLimit(`has a filter of more than ${LIMITS.depth} primitives`);
    if (child.tree.childCount(child.node, LIMITS.depth) > LIMITS.depth)
      throw overLimit(`has a filter primitive with more than ${LIMITS.depth} children`);
    yield* graph.add(child, user.at(child));
  }
  return count > 0 ? filtered(scene, graph.output.ref, region, true, node) : invisible(node.box);
}

/** How many standard deviations a blur spreads. */
const BLUR_REACH = 3;

function withFunction({ scene }: Context, call: FilterStep, node: Node): Node {
  if (node.ref === 0) return node;
  const apply = (op: Op, numbers: number[], reach: number): Node => {
    const { ref } = step(scene, op, [step(scene, Op.Source)], numbers);
    return filtered(scene, ref, node.ink.outset(reach), false, node);
  };
  if (call.kind === 'matrix') return apply(Op.Matrix, call.matrix, 0);
  const { sigma } = call;
  if (call.kind === 'blur') return apply(Op.Blur, [sigma, sigma], BLUR_REACH * sigma);
  const { x, y, color } = call;
  return apply(Op.Shadow, [x, y, sigma, sigma, ...color], BLUR_REACH * sigma + Math.hypot(x, y));
}

export function* withFilters(context: Context, content: Node): Steps<Node> {
  const { scene, style } = context;
  const items = parseCss(style.filter).map(
    (item) => urlOf(item) ?? filterStep(item, style.basis, (color) => parseColor(color, style)),
  );
  if (!items.every((item) => item !== undefined)) return content;
  // The first was counted before the content was.
  const levels = LIMITS.layerDepth * Math.max(0, items.length - 1);
  scene.descend(levels);
  let node = content;
  for (const item of items) {
    if (typeof item !== 'string') {
      node = withFunction(context, item, node);
      continue;
    }
    const element = context.linked(item);
    if (element?.name === 'filter' && !context.isCircular(element))
      node = yield* context.inside(element, withFilterElement(element, context, node));
  }
  scene.descend(-levels);
  return node;
}
