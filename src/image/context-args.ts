// By a member, since the class may not have been loaded.
const isContext = (value: unknown): boolean => value === null || 'threadSafeProxy' in Object(value);

/** Drops the context that today's Skia takes first. An image knows its own. */
export function afterContext(args: unknown[]): unknown[] {
  return args.length > 1 && isContext(args[0]) ? args.slice(1) : args;
}
