import type { Path } from '../../path/path';
import type { PathFillType } from '../../path/path-enums';
import { type Affine, type Box, invert } from '../affine';
import type { Device } from '../device';
import type { RoundRect } from '../path/outline';
import type { SkiaPathCache } from '../path/skia-path';
import type { Brush } from './brush';

/** Something to draw. */
export interface Shape {
  /**
   * Adds it to the device's queue, or draws it on the device's canvas. Both are under the right
   * transform. `sigma` is that of the brush's mask filter, or 0.
   */
  draw(device: Device, brush: Brush, sigma: number): void;
  /** Before stroking, in the shape's own coordinates; null if unknown. */
  bounds(): Box | null;
  /** At least as many as its outline has, if that is known. */
  segments?: number;
  /** For an image, whether it has no transparency. */
  isOpaque?: boolean;
  /** Applies ahead of the context's transform. */
  transform?: Affine;
}

export class RectShape implements Shape {
  readonly segments = 4;

  constructor(private readonly box: Box) {}

  draw(device: Device, brush: Brush, sigma: number): void {
    device.queue().drawRect(this.box, brush, sigma);
  }

  bounds(): Box {
    return this.box;
  }
}

/** Skia blurs a round rectangle that it knows as one by stretching a small, cached mask. */
export class RoundRectShape implements Shape {
  constructor(private readonly figure: RoundRect) {}

  draw(device: Device, brush: Brush, sigma: number): void {
    device.queue().drawRoundRect(this.figure, brush, sigma);
  }

  bounds(): Box {
    return this.figure.box;
  }
}

/** The stroke of a path with fewer points stays well within the limit on a fill's crossings. */
const MOST_SAFE_POINTS = 16384;

/** An outline in the coordinates of `space`, an invertible transform. */
export class PathShape implements Shape {
  constructor(
    private readonly source: SkiaPathCache,
    private readonly space: Affine,
    private readonly fillType: PathFillType,
  ) {}

  get segments(): number {
    return this.source.outline.pointCount;
  }

  draw(device: Device, brush: Brush, sigma: number): void {
    const queue = device.queue();
    queue.setPath(this.source, this.space);
    queue.drawPath(this.fillType, brush, sigma);
    device.settle(this.segments > MOST_SAFE_POINTS);
  }

  bounds(): Box {
    return this.source.outline.bounds(invert(this.space));
  }

  /** It is good until the outline's next use. */
  borrow(): Path {
    return this.source.get(this.space, this.fillType);
  }
}
