// Generated from the addon's "graphics" group by `npm run build`.

import { loadGroup } from '../../addon';

export const native = loadGroup('graphics') as {
  milestone(): number;
  getResourceCacheLimit(): number;
  setResourceCacheLimit(bytes: number): number;
  getResourceCacheUsed(): number;
  purgeResourceCache(): void;
  getFontCacheLimit(): number;
  setFontCacheLimit(bytes: number): number;
  getFontCacheUsed(): number;
  getFontCacheCountLimit(): number;
  setFontCacheCountLimit(count: number): number;
  getFontCacheCountUsed(): number;
  purgeFontCache(): void;
  purgeAllCaches(): void;
  getPathOpTimeLimit(): number;
  setPathOpTimeLimit(milliseconds: number): number;
};
