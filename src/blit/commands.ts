// Each function checks one command against its operands as they are now. It gives the reason for
// refusing it, or the work to do.
import { type BytesLike, toBytes } from '../base/bytes';
import { type IPoint, IRect } from '../geometry';
import { colorTypeName } from '../pixels/color-type';
import { Pixmap } from '../pixels/pixmap';
import { countLevels, ensureLevel, generateLevels, levelInfo } from './mipmaps';
import { type Texture, hasPixels, infoOf, isWritable, read, scale, write } from './texture';

export type Plan = string | (() => boolean);

const NO_SOURCE = 'the source has no pixels';
const NO_DESTINATION = 'the destination has no pixels that can be written';

function misfit(region: IRect, bounds: IRect): string | null {
  if (!region.isEmpty() && bounds.contains(region)) return null;
  return `the region ${region.toString()} is empty or not within ${bounds.toString()}`;
}

export function copyTexture(
  source: Texture,
  destination: Texture,
  region: IRect | null,
  origin: IPoint,
): Plan {
  if (!hasPixels(source)) return NO_SOURCE;
  if (!isWritable(destination)) return NO_DESTINATION;
  const [from, to] = [infoOf(source), infoOf(destination)];
  if (from.colorType() !== to.colorType()) {
    return `the source is ${colorTypeName(from.colorType())} but the destination is ${colorTypeName(to.colorType())}`;
  }
  const wanted = region ?? from.bounds();
  const [dx, dy] = [origin.fX - wanted.left, origin.fY - wanted.top];
  const reachable = IRect.RoundOut([-dx, -dy, to.width() - dx, to.height() - dy]);
  const area = wanted.intersection(from.bounds())?.intersection(reachable);
  return () => !area || write(destination, read(source, area), area.left + dx, area.top + dy);
}

export function copyToBuffer(
  source: Texture,
  destination: BytesLike,
  region: IRect | null,
  offset: number,
): Plan {
  if (!hasPixels(source)) return NO_SOURCE;
  const area = region ?? infoOf(source).bounds();
  const outside = misfit(area, infoOf(source).bounds());
  if (outside) return outside;
  const info = infoOf(source).makeDimensions(area.getSize());
  const [bytes, needed] = [toBytes(destination, 'destination'), offset + info.computeMinByteSize()];
  if (bytes.length < needed) return `the destination has ${bytes.length} bytes but needs ${needed}`;
  return () =>
    source.readPixels(info, bytes.subarray(offset), info.minRowBytes(), area.left, area.top);
}

export function copyFromBuffer(
  source: BytesLike,
  destination: Texture,
  region: IRect | null,
  mipLevel: number,
  slice: number,
): Plan {
  if (!isWritable(destination)) return NO_DESTINATION;
  if (slice !== 0) return `the destination is not a cube map, so it has no slice ${slice}`;
  if (mipLevel >= countLevels(destination))
    return `the destination is too small for mip level ${mipLevel}`;
  const level = levelInfo(destination, mipLevel);
  const area = region ?? level.bounds();
  const outside = misfit(area, level.bounds());
  if (outside) return outside;
  const info = level.makeDimensions(area.getSize());
  const [bytes, needed] = [toBytes(source, 'source'), info.computeMinByteSize()];
  if (bytes.length !== needed)
    return `the source has ${bytes.length} bytes but the region takes ${needed}`;
  return () =>
    write(
      mipLevel ? ensureLevel(destination, mipLevel) : destination,
      new Pixmap(info, bytes),
      area.left,
      area.top,
    );
}

export function resize(source: Texture, destination: Texture): Plan {
  if (!hasPixels(source)) return NO_SOURCE;
  if (!isWritable(destination)) return NO_DESTINATION;
  return () => write(destination, scale(read(source), infoOf(destination)));
}

export function generateMipmap(texture: Texture): Plan {
  return hasPixels(texture) ? () => generateLevels(texture) : NO_SOURCE;
}
