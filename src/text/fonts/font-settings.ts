import { native } from '../../native/generated/text/font';
import { NativeObject } from '../../native/object';
import type { FontEdging, FontHinting } from './font-types';

/** The size of a `Font` and how its glyphs are drawn. Setters return the font. */
export abstract class FontSettings extends NativeObject<'Font'> {
  /** Whether FreeType's own hinter is used in place of the font's instructions. */
  isForceAutoHinting(): boolean {
    return native.isForceAutoHinting(this);
  }

  /** See {@link isForceAutoHinting}. */
  setForceAutoHinting(forceAutoHinting: boolean): this {
    native.setForceAutoHinting(this, forceAutoHinting);
    return this;
  }

  /** Whether a font's hand-tuned bitmaps may replace its outlines. */
  isEmbeddedBitmaps(): boolean {
    return native.isEmbeddedBitmaps(this);
  }

  /** See {@link isEmbeddedBitmaps}. */
  setEmbeddedBitmaps(embeddedBitmaps: boolean): this {
    native.setEmbeddedBitmaps(this, embeddedBitmaps);
    return this;
  }

  /** Whether glyphs are placed at fractions of a pixel. */
  isSubpixel(): boolean {
    return native.isSubpixel(this);
  }

  /** See {@link isSubpixel}. */
  setSubpixel(subpixel: boolean): this {
    native.setSubpixel(this, subpixel);
    return this;
  }

  /** Whether advances scale with the size, unaffected by hinting. */
  isLinearMetrics(): boolean {
    return native.isLinearMetrics(this);
  }

  /** See {@link isLinearMetrics}. */
  setLinearMetrics(linearMetrics: boolean): this {
    native.setLinearMetrics(this, linearMetrics);
    return this;
  }

  /** Whether outlines are thickened to imitate bold. */
  isEmbolden(): boolean {
    return native.isEmbolden(this);
  }

  /** See {@link isEmbolden}. */
  setEmbolden(embolden: boolean): this {
    native.setEmbolden(this, embolden);
    return this;
  }

  /** Whether a level or upright baseline is moved to a whole pixel. */
  isBaselineSnap(): boolean {
    return native.isBaselineSnap(this);
  }

  /** See {@link isBaselineSnap}. */
  setBaselineSnap(baselineSnap: boolean): this {
    native.setBaselineSnap(this, baselineSnap);
    return this;
  }

  /** How the edges of glyphs are drawn. */
  getEdging(): FontEdging {
    return native.getEdging(this);
  }

  /** See {@link getEdging}. */
  setEdging(edging: FontEdging): this {
    native.setEdging(this, edging);
    return this;
  }

  /** How far outlines are fitted to the pixels. */
  getHinting(): FontHinting {
    return native.getHinting(this);
  }

  /** See {@link getHinting}. */
  setHinting(hinting: FontHinting): this {
    native.setHinting(this, hinting);
    return this;
  }

  /** The height of the em square. */
  getSize(): number {
    return native.getSize(this);
  }

  /** See {@link getSize}. */
  setSize(size: number): this {
    native.setSize(this, size);
    return this;
  }

  /** The horizontal stretch; 1 is none. */
  getScaleX(): number {
    return native.getScaleX(this);
  }

  /** See {@link getScaleX}. */
  setScaleX(scaleX: number): this {
    native.setScaleX(this, scaleX);
    return this;
  }

  /** The horizontal shear; about -0.25 imitates italics. */
  getSkewX(): number {
    return native.getSkewX(this);
  }

  /** See {@link getSkewX}. */
  setSkewX(skewX: number): this {
    native.setSkewX(this, skewX);
    return this;
  }
}
