import type { Canvas as SkiaCanvas } from '../../canvas/canvas';
import { Picture } from '../../canvas/picture';
import { Surface } from '../../canvas/surface';
import { SkiaError } from '../../base/errors';
import type { Image as SkiaImage } from '../../image/image';
import { native } from '../../native/generated/pdf/pdf';
import type { Box } from '../affine';
import type { VectorSource } from '../drawable';

/** What a page has on it at one moment, to be drawn elsewhere. */
export class PageDrawing implements VectorSource {
  readonly width: number;
  readonly height: number;
  readonly #picture: Picture;

  constructor(page: SkiaCanvas) {
    ({ width: this.width, height: this.height } = page.getBaseLayerSize());
    this.#picture = new Picture(native.pictureOf(page));
  }

  /** In a layer, or what the page has erased and blended would reach what is below it. */
  render(canvas: SkiaCanvas, [left, top, right, bottom]: Box): void {
    const saveCount = canvas.saveLayer([left, top, right, bottom], null);
    try {
      canvas.translate(left, top);
      canvas.scale((right - left) / this.width, (bottom - top) / this.height);
      canvas.drawPicture(this.#picture);
    } finally {
      canvas.restoreToCount(saveCount);
    }
  }

  toImage({ width, height }: { width: number; height: number }): SkiaImage {
    const surface = Surface.MakeRasterN32Premul(width, height);
    try {
      if (surface) this.render(surface.getCanvas(), [0, 0, width, height]);
      const image = surface?.makeImageSnapshot();
      if (image) return image;
    } finally {
      surface?.dispose();
    }
    throw new SkiaError(
      'ERR_SKIA_LIMIT',
      `A page of ${width}x${height} is too large for a pattern`,
    );
  }

  dispose(): void {
    this.#picture.dispose();
  }
}
