const watches = new WeakMap<AbortSignal, { actions: Set<() => void>; listener: () => void }>();

/**
 * Runs `action` if the signal aborts before the result is called. All actions on one signal share a
 * listener: Node warns of a leak at the eleventh, and takes longer to add each than the one before.
 */
export function onAbort(signal: AbortSignal | undefined, action: () => void): () => void {
  if (!signal) return () => undefined;
  let watch = watches.get(signal);
  if (!watch) {
    const actions = new Set<() => void>();
    watch = { actions, listener: () => actions.forEach((each) => each()) };
    signal.addEventListener('abort', watch.listener);
    watches.set(signal, watch);
  }
  const { actions, listener } = watch;
  actions.add(action);
  return () => {
    if (!actions.delete(action) || actions.size > 0) return;
    signal.removeEventListener('abort', listener);
    watches.delete(signal);
  };
}
