// Images that are made from an image. A texture's are made on the GPU, and in memory only where
// that fails, as it does for some formats.

import { isPointer } from '../base/check';
import type { SamplingLike } from '../base/sampling';
import { storeRect } from '../geometry/convert';
import { IPoint, IRect, type RectLike, type OutRect } from '../geometry';
import { native as gpu } from '../native/generated/gpu/gpu-textures';
import { native as cpu } from '../native/generated/image/image-derived';
import type { Handle } from '../native/types';
import type { ImageFilter } from '../paint/image-filter';
import type { ColorSpace } from '../pixels/color-space';
import type { ImageInfoLike } from '../pixels/image-info';
import { type PointOut, storePoint } from '../pixels/out-params';
import { afterContext } from './context-args';
import type { FilteredImage, Image } from './image';

/** What a derived image has to have. Only textures heed it; in memory, mipmaps are made on demand. */
export interface RequiredProperties {
  /** Whether it has smaller copies of itself. */
  fMipmapped?: boolean;
}

const isMipmapped = (properties: unknown): boolean =>
  (Object(properties) as RequiredProperties).fMipmapped === true;

export function subsetOf(image: Image, args: unknown[]): Handle<'Image'> | null {
  const [subset, properties] = afterContext(args) as [RectLike, unknown];
  return gpu.makeSubset(image, subset, isMipmapped(properties)) ?? cpu.makeSubset(image, subset);
}

export function inColorSpace(image: Image, args: unknown[]): Handle<'Image'> | null {
  const [target, properties] = afterContext(args) as [ColorSpace, unknown];
  return (
    gpu.makeColorSpace(image, target, isMipmapped(properties)) ?? cpu.makeColorSpace(image, target)
  );
}

/** The result with its place or, if the caller gave objects to fill in with that, the image alone. */
export function filtered(
  source: Image,
  args: unknown[],
  wrap: (handle: Handle<'Image'>) => Image,
): FilteredImage | Image | null {
  const [filter, subset = source.bounds(), clip = IRect.MakeMaximum(), rectOut, pointOut] =
    afterContext(args) as [ImageFilter, RectLike?, RectLike?, OutRect?, PointOut?];
  const result =
    gpu.makeWithFilter(source, filter, subset, clip) ??
    cpu.makeWithFilter(source, filter, subset, clip);
  if (!result) return null;
  const [image, outSubset, offset] = [
    wrap(result[0]),
    IRect.MakeLTRB(...result[1]),
    new IPoint(...result[2]),
  ];
  if (isPointer(rectOut)) storeRect(rectOut, outSubset, 'outSubset');
  if (isPointer(pointOut)) storePoint(pointOut, result[2], 'offset');
  return isPointer(rectOut) || isPointer(pointOut) ? image : { image, outSubset, offset };
}

export function scaled(image: Image, args: unknown[]): Handle<'Image'> | null {
  const [info, sampling] = afterContext(args) as [ImageInfoLike, SamplingLike];
  return gpu.makeScaled(image, info, sampling) ?? cpu.makeScaled(image, info, sampling);
}
