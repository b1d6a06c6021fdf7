// Generated from the addon's "gpuContext" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('gpuContext') as {
  makeGL(eglLibrary: string): NonNullable<t.Handle<'DirectContext'> | null>;
  close(self: t.Native<'DirectContext'>): void;
  abandoned(self: t.Native<'DirectContext'>): boolean;
  renderer(self: t.Native<'DirectContext'>): string;
  flush(self: t.Native<'DirectContext'>): void;
  submit(self: t.Native<'DirectContext'>, syncCpu: boolean): boolean;
  checkAsyncWorkCompletion(self: t.Native<'DirectContext'>): void;
  maxTextureSize(self: t.Native<'DirectContext'>): number;
  maxRenderTargetSize(self: t.Native<'DirectContext'>): number;
  supportsImage(self: t.Native<'DirectContext'>, colorType: number): boolean;
  supportsSurface(self: t.Native<'DirectContext'>, colorType: number): boolean;
  maxSampleCount(self: t.Native<'DirectContext'>, colorType: number): number;
  cacheLimit(self: t.Native<'DirectContext'>): number;
  setCacheLimit(self: t.Native<'DirectContext'>, bytes: number): void;
  cacheUsage(self: t.Native<'DirectContext'>): [number, number];
  freeGpuResources(self: t.Native<'DirectContext'>): void;
};
