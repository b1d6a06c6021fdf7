import { type BytesLike, isBytes } from '../base/bytes';
import { checkBoolean, checkInt, checkSize, checkString } from '../base/check';
import { typeError } from '../base/errors';
import { Resource, checkLive, live } from '../base/resource';
import type { PointLike, RectLike } from '../geometry';
import { toIPoint, toIRect } from '../geometry/convert';
import type { Pixmap } from '../pixels/pixmap';
import * as commands from './commands';
import { findLevel } from './mipmaps';
import { type Texture, checkTexture, hasPixels, isTexture } from './texture';

function checkBuffer(value: unknown, name: string): void {
  if (!isBytes(value)) throw typeError(name, 'a Surface, Bitmap or Pixmap, or bytes', value);
}

interface Recorded {
  name: string;
  plan: () => commands.Plan;
}

/**
 * A list of copies between surfaces, bitmaps and bytes. Each is checked when it is recorded, and
 * none touches a pixel before {@link encodeCommands}. A recording method returns false, and records
 * nothing, if the command cannot work; {@link getLastError} says why.
 */
export class BlitPass extends Resource {
  #recorded: Recorded[] | undefined = [];
  #label = '';
  #lastError: string | null = null;

  /** Makes an empty pass. */
  constructor(label = '') {
    super();
    this.setLabel(label);
  }

  /**
   * The live pixels of a mip level from 1 (half size) down to one pixel, or null if no pass has
   * made it. Levels last as long as their texture and do not follow later changes to it.
   */
  static GetMipLevel(texture: Texture, level: number): Pixmap | null {
    return findLevel(checkTexture(texture, 'texture'), checkInt(level, 'level', 1));
  }

  /** Whether commands can be recorded, which is until the pass is disposed. */
  isValid(): boolean {
    return !this.isDisposed();
  }

  /** Names the pass in messages. */
  setLabel(label: string): void {
    checkLive(this, 'BlitPass');
    this.#label = checkString(label, 'label');
  }

  /** Why the latest recording call or {@link encodeCommands} returned false; null if it did not. */
  getLastError(): string | null {
    checkLive(this, 'BlitPass');
    return this.#lastError;
  }

  /**
   * Records a copy between textures of one colour type, which may be the same texture. The region,
   * by default all of the source, is clipped to both.
   */
  addCopy(
    source: Texture,
    destination: Texture,
    sourceRegion?: RectLike | null,
    destinationOrigin?: PointLike | null,
    label?: string,
  ): boolean;
  /** Records a copy into bytes, in the source's format, with no padding between rows. */
  addCopy(
    source: Texture,
    destination: BytesLike,
    sourceRegion?: RectLike | null,
    destinationOffset?: number,
    label?: string,
  ): boolean;
  /**
   * Records a copy from bytes that hold exactly the region, in the destination's format. There are
   * no cube maps, so `slice` must be 0, and textures are always readable, whatever `convertToRead`.
   */
  addCopy(
    source: BytesLike,
    destination: Texture,
    destinationRegion?: RectLike | null,
    label?: string,
    mipLevel?: number,
    slice?: number,
    convertToRead?: boolean,
  ): boolean;
  addCopy(
    source: Texture | BytesLike,
    destination: Texture | BytesLike,
    region?: RectLike | null,
    ...rest: unknown[]
  ): boolean {
    const area = region == null ? null : toIRect(region, 'region');
    if (!isTexture(source)) {
      const [label, mipLevel = 0, slice = 0, convertToRead = true] = rest;
      const texture = checkTexture(destination, 'destination');
      const [level, face] = [checkInt(mipLevel, 'mipLevel', 0), checkInt(slice, 'slice', 0)];
      checkBoolean(convertToRead, 'convertToRead');
      checkBuffer(source, 'source');
      return this.#record(label ?? 'copy', () =>
        commands.copyFromBuffer(source, texture, area, level, face),
      );
    }
    const [place, label = 'copy'] = rest;
    if (isTexture(destination)) {
      const origin = toIPoint(place ?? [0, 0], 'destinationOrigin');
      return this.#record(label, () => commands.copyTexture(source, destination, area, origin));
    }
    const offset = checkSize(place ?? 0, 'destinationOffset');
    checkBuffer(destination, 'destination');
    return this.#record(label, () => commands.copyToBuffer(source, destination, area, offset));
  }

  /** Records filling `destination` with a filtered copy of `source`, converted to its format. */
  resizeTexture(source: Texture, destination: Texture): boolean {
    checkTexture(source, 'source');
    checkTexture(destination, 'destination');
    return this.#record('resize', () => commands.resize(source, destination));
  }

  /** Records building every mip level of `texture`; read them with {@link BlitPass.GetMipLevel}. */
  generateMipmap(texture: Texture, label = 'mipmap'): boolean {
    checkTexture(texture, 'texture');
    return this.#record(label, () => commands.generateMipmap(texture));
  }

  /** Succeeds for any texture with pixels: raster and OpenGL textures are always readable. */
  convertTextureToShaderRead(texture: Texture): boolean {
    checkTexture(texture, 'texture');
    return this.#record('convert', () =>
      hasPixels(texture) ? () => true : 'the texture has no pixels',
    );
  }

  /**
   * Runs the commands in order and empties the pass for reuse. All are checked again first, so if an
   * operand has been resized or detached since, this returns false with nothing run.
   */
  encodeCommands(): boolean {
    const recorded = live(this.#recorded, 'BlitPass').splice(0);
    const steps: [string, () => boolean][] = [];
    for (const { name, plan } of recorded) {
      const run = plan();
      if (typeof run === 'string') return this.#fail(name, run);
      steps.push([name, run]);
    }
    for (const [name, run] of steps) {
      if (!run()) return this.#fail(name, 'Skia could not read, convert or write the pixels');
    }
    this.#lastError = null;
    return true;
  }

  dispose(): void {
    this.#recorded = undefined;
  }

  isDisposed(): boolean {
    return this.#recorded === undefined;
  }

  protected override summary(): object {
    return { label: this.#label, commands: this.#recorded?.length };
  }

  #record(label: unknown, plan: () => commands.Plan): boolean {
    const [recorded, name] = [live(this.#recorded, 'BlitPass'), checkString(label, 'label')];
    const outcome = plan();
    if (typeof outcome === 'string') return this.#fail(name, outcome);
    recorded.push({ name, plan });
    this.#lastError = null;
    return true;
  }

  #fail(name: string, reason: string): false {
    this.#lastError = [this.#label, name, reason].filter(Boolean).join(': ');
    return false;
  }
}
