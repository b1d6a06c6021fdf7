import type { BytesLike } from '../base/bytes';
import { native } from '../native/generated/decode';
import { type AbortOptions, runJob } from '../native/job';
import type { Handle } from '../native/types';

export const decode = (bytes: BytesLike): Handle<'Image'> => native.decode(bytes);

export const decodeAsync = (bytes: BytesLike, options?: AbortOptions): Promise<Handle<'Image'>> =>
  runJob(() => native.decodeAsync(bytes), options);
