import { native } from '../native/generated/canvas/graphics';
import { native as lifetime } from '../native/generated/support/lifetime';

/** Skia's caches and limits, which every thread of the process shares. Each setter returns the earlier limit. */
export const Graphics = Object.freeze({
  /** The release of Skia that is linked in. */
  Milestone: (): number => native.milestone(),
  /** The most bytes kept of mipmaps, blurred masks and decoded lazy images; 32 MiB at first. */
  GetResourceCacheTotalByteLimit: (): number => native.getResourceCacheLimit(),
  /** Changes that limit, dropping what no longer fits. */
  SetResourceCacheTotalByteLimit: (bytes: number): number => native.setResourceCacheLimit(bytes),
  /** The bytes in that cache now. */
  GetResourceCacheTotalBytesUsed: (): number => native.getResourceCacheUsed(),
  /** Empties that cache. */
  PurgeResourceCache(): void {
    native.purgeResourceCache();
  },
  /** The most bytes kept of glyph images and outlines; 2 MiB at first. */
  GetFontCacheLimit: (): number => native.getFontCacheLimit(),
  /** Changes that limit, dropping what no longer fits. */
  SetFontCacheLimit: (bytes: number): number => native.setFontCacheLimit(bytes),
  /** The bytes in the glyph cache now. */
  GetFontCacheUsed: (): number => native.getFontCacheUsed(),
  /** The most combinations of typeface, size and matrix kept; 2048 at first. */
  GetFontCacheCountLimit: (): number => native.getFontCacheCountLimit(),
  /** Changes that limit, dropping what no longer fits. */
  SetFontCacheCountLimit: (count: number): number => native.setFontCacheCountLimit(count),
  /** The combinations in the glyph cache now. */
  GetFontCacheCountUsed: (): number => native.getFontCacheCountUsed(),
  /** Empties the glyph cache. */
  PurgeFontCache(): void {
    native.purgeFontCache();
  },
  /** Empties both, and the cache of image filter results. */
  PurgeAllCaches(): void {
    native.purgeAllCaches();
  },
  /** The milliseconds of processor time that one call may spend in boolean operations on paths; 10,000 at first. */
  GetPathOpTimeLimit: (): number => native.getPathOpTimeLimit(),
  /** Changes that limit, past which the call throws `ERR_SKIA_LIMIT`. `Infinity` lifts it. */
  SetPathOpTimeLimit: (milliseconds: number): number => native.setPathOpTimeLimit(milliseconds),
  /** This thread's native objects that the collector has not freed, and an estimate of their bytes. */
  GetNativeUsage(): { objects: number; bytes: number } {
    const [objects, bytes] = lifetime.usage();
    return { objects, bytes };
  },
});
