import { checkFinite, checkInstance } from '../../base/check';
import { RSXform } from '../../geometry';
import { Path } from '../../path/path';
import { PathMeasure } from '../../path/path-measure';

/** The place of each glyph of these widths that fits on the path. */
export function placeOnPath(widths: number[], path: Path, initialOffset: number): RSXform[] {
  let distance = checkFinite(initialOffset, 'initialOffset');
  const measure = new PathMeasure(checkInstance(path, 'path', Path));
  const xforms: RSXform[] = [];
  for (const width of widths) {
    const half = width / 2;
    if (distance + half > measure.getLength()) {
      if (!measure.nextContour()) break;
      distance = 0;
    }
    const found = measure.getPosTan(distance + half);
    if (!found) break;
    const { fX, fY } = found.position.subtract(found.tangent.multiply(half));
    xforms.push(new RSXform(found.tangent.fX, found.tangent.fY, fX, fY));
    distance += width;
  }
  measure.dispose();
  return xforms;
}
