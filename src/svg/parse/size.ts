import type { Basis } from '../../css/units';
import { type Box, parseLength, parseViewBox } from './values';
import type { Element } from './xml';

/** What browsers give an image that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** The size that a root element asks for, completed from its view box. It may be empty. */
export function naturalBox(
  root: Element,
  style: { width: string; height: string; basis: Basis },
): Box {
  const viewBox = parseViewBox(root.get('viewBox'));
  const [width, height] = [style.width, style.height].map((side) =>
    parseLength(side, NaN, style.basis),
  );
  const scale =
    viewBox &&
    (width === undefined ? (height ?? viewBox.height) / viewBox.height : width / viewBox.width);
  const fallback = viewBox ?? DEFAULT_SIZE;
  return {
    x: 0,
    y: 0,
    width: width ?? fallback.width * (scale ?? 1),
    height: height ?? fallback.height * (scale ?? 1),
  };
}
