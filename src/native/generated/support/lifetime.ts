// Generated from the addon's "lifetime" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('lifetime') as {
  isHandle(value: unknown): boolean;
  dispose(object: t.Native<string>): void;
  isDisposed(object: t.Native<string>): boolean;
  freeBuffer(bytes: t.BytesLike): void;
  cancelJob(id: number): void;
  poolSize(wanted: number | null | undefined): number;
  coresWithinQuotas(cores: number, root: string): number;
  usage(): [number, number];
};
