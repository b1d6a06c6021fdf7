import { checkFunction } from '../base/check';
import { Release } from '../base/release';

/** Called once, with the context that was given, when the object over a texture is done with it. */
export type TextureReleaseProc<Context> = (context: Context) => void;

export function textureRelease<Context>(
  proc: TextureReleaseProc<Context> | null | undefined,
  context: Context | undefined,
): Release | undefined {
  if (proc == null) return undefined;
  checkFunction(proc, 'textureReleaseProc');
  return new Release(() => {
    proc(context as Context);
  });
}
